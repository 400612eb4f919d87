"""Five shapes on which no choice in the solver was made, in the form of networks.py.

They show what to expect of a new model only for as long as nobody tunes the solver on them. One
that has been used for tuning moves to further.py, and a new one takes its place.
"""
import math

from networks import INF


def grain(size, rnd):
    """Harvests wait in silos, where they shrink, and go by lorry and barge to the ports, week by week."""
    weeks = 104
    silos = max(12, size // (weeks * 5))
    quays = max(3, silos // 8)
    width = silos + quays
    roads = [(s, silos + min(quays - 1, max(0, s * quays // silos + step)), rnd.randint(4, 22))
             for s in range(silos) for step in (-1, 0, 1)]
    crop = [rnd.randint(200, 1500) for _ in range(silos)]
    supply, arcs, price = [0] * (width * weeks), [], 220
    for t in range(weeks):
        at, later = t * width, t + 1 < weeks
        price += 0.1 * (220 + t % 52 * 0.6 - price) + rnd.gauss(0, 3)
        for s in range(silos):
            supply[at + s] = round(crop[s] * rnd.uniform(0.5, 1.5)) if t % 52 < 8 else 0
            arcs.append((at + s, at + s, 0, INF, -140, 0))
            arcs += [(at + s, at + width + s, 0, 6 * crop[s], 0.35, 0.998)] if later else []
        arcs += [(at + s, at + q, 0, 250, cost, 0.997) for s, q, cost in roads]
        for q in range(silos, width):
            if q % 4 == 0 or q + 1 == width:
                arcs.append((at + q, at + q, 0, 6000, -round(price + 3 * (q - silos), 2), 0))
            if later and q + 1 < width:
                arcs.append((at + q, at + width + q + 1, 0, 3000 if t % 52 < 40 else 800, 1.5, 0.999))
    return supply, arcs


def compute(size, rnd):
    """Batch jobs may wait some hours, or move to another data centre, for cheaper power."""
    regions, patience = 12, 6
    width, hours = regions * (patience + 1), max(2, size // (regions * (4 * patience + 2)))
    links = [rnd.sample([b for b in range(regions) if b != a], 2) for a in range(regions)]
    per_job = [rnd.randint(110, 160) / 100 for _ in range(regions)]
    load = [rnd.randint(40, 200) for _ in range(regions)]
    supply, arcs = [0] * (width * hours), []
    for t in range(hours):
        for r in range(regions):
            first, sun = t * width + r * (patience + 1), math.sin(2 * math.pi * (t / 24 + r / regions))
            hall = first + patience
            for left in range(patience):
                queue = first + left
                supply[queue] = round(load[r] / patience * (1 + 0.5 * sun) * rnd.uniform(0.5, 1.5), 1)
                arcs.append((queue, hall, 0, INF, 0, per_job[r]))
                if left and t + 1 < hours:
                    arcs.append((queue, queue + width - 1, 0, INF, 0.2, 1))
                    arcs += [(queue, (t + 1) * width + b * (patience + 1) + left - 1, 0, 15, 3, 1.02) for b in links[r]]
            arcs += [(hall, hall, 0, round(load[r] * max(0.05, sun) * rnd.uniform(0.6, 1.4), 1), 8, 0),
                     (hall, hall, 0, round(1.4 * load[r]), round(45 + 15 * sun + 2 * r + rnd.gauss(0, 4), 2), 0),
                     (hall, hall, 0, INF, 400, 0)]
    return supply, arcs


def hydrogen(size, rnd):
    """Wind is sold, or made into hydrogen that is piped, stored, used by industry or burnt again."""
    sites = 6
    width, hours = 2 * sites, max(2, size // (9 * sites))
    wind = [rnd.random() for _ in range(sites)]
    supply, arcs = [0] * (width * hours), []
    for t in range(hours):
        front = rnd.gauss(0, 0.05)
        for s in range(sites):
            wind[s] = min(1, max(0, wind[s] + 0.02 * (0.4 - wind[s]) + front + rnd.gauss(0, 0.03)))
            power, neighbour = t * width + 2 * s, t * width + 2 * ((s + 1) % sites)
            gas = power + 1
            supply[power] = -round((60 + 15 * s) * (1 + 0.25 * math.sin(math.pi * t / 12)), 1)
            supply[gas] = -10 - 4 * s
            arcs += [(power, power, 0, round(wind[s] * (600 - 70 * s), 1), 0, 2), (power, power, 0, INF, 180 + 5 * s, 2),
                     (gas, gas, 0, INF, 210, 2), (power, gas, 0, 120, 2, 0.68), (gas, power, 0, 80, 4, 0.55),
                     (power, neighbour, 0, 70, 0.1, 0.97), (neighbour, power, 0, 70, 0.1, 0.97),
                     (gas, neighbour + 1, 0, 50, 0.3, 0.995)]
            if t + 1 < hours:
                arcs.append((gas, gas + width, 0, 15000 if s % 3 == 0 else 300, 0.001, 0.9999))
    return supply, arcs


def waste(size, rnd):
    """Towns send rubbish to be sorted or burnt, and what is left fills tips that must last for years."""
    months = 60
    towns = max(20, size // (months * 5))
    plants, tips = towns // 6, max(2, towns // 25)
    place = [(rnd.random(), rnd.random()) for _ in range(towns + plants + tips)]

    def nearest(a, among, count):
        return sorted((round(10 + 200 * math.dist(place[a], place[b]), 1), b) for b in among)[:count]

    all_plants, all_tips = range(towns, towns + plants), range(towns + plants, len(place))
    hauls = [(a, b, cost, 1) for a in range(towns) for cost, b in nearest(a, all_plants, 3) + nearest(a, all_tips, 1)]
    tonnes = [round(100 * rnd.paretovariate(2)) for _ in range(towns)]
    mean, width = sum(tonnes) / towns, towns + 2 * plants
    residue = {p: (rnd.randint(15, 60) / 100, rnd.randint(10, 50), round(mean * rnd.uniform(2, 7))) for p in all_plants}
    supply, arcs = [0] * (width * months + tips), []
    for t in range(months):
        at, worth = t * width, 0.997 ** t

        def node(site):
            return at + site if site < towns + plants else width * months + site - towns - plants

        for a in range(towns):
            supply[at + a] = round(tonnes[a] * (1 + 0.15 * math.sin(t * math.pi / 6)) * rnd.uniform(0.9, 1.1))
        arcs += [(node(a), node(b), 0, INF, round(cost * worth, 2), gain) for a, b, cost, gain in hauls]
        for p, (left, cost, most) in residue.items():
            arcs.append((at + p, at + p + plants, 0, most, round(cost * worth, 2), left))
            arcs += [(at + p + plants, node(b), 0, INF, round(far * worth, 2), 0.8) for far, b in nearest(p, all_tips, 3)]
            arcs += [(at + p, at + width + p, 0, most // 2, 3, 0.98)] if t + 1 < months else []
    for tip in range(width * months, len(supply)):
        room = round(sum(tonnes) * months / tips * rnd.uniform(0.2, 0.8))
        arcs += [(tip, tip, 0, room, rnd.randint(20, 50), 0), (tip, tip, 0, INF, 160, 0)]
    return supply, arcs


def chips(size, rnd):
    """Shared fabs make dies at their own yields; a fast part may fill an order for a slower one."""
    weeks, fabs, grades = 78, 8, 4
    products = max(2, size // (weeks * (4 * grades + 4)))
    width = fabs + products * (grades + 1)
    supply, arcs = [0] * (width * weeks), []
    for t in range(weeks):
        arcs += [(t * width + f, t * width + f, 0, round(products * rnd.uniform(3, 4)), 2000 + 150 * f, 2)
                 for f in range(fabs)]
    for p in range(products):
        dies, makers, peak = rnd.randint(100, 900), rnd.sample(range(fabs), 3), rnd.uniform(0, weeks)
        for t in range(weeks):
            bank, maturity = t * width + fabs + p * (grades + 1), 0.9 - 0.4 * math.exp(-t / 20)
            if t >= 6:
                arcs += [((t - 6) * width + f, bank, 0, 30, 100, round(dies * maturity * (1 - 0.02 * f), 1)) for f in makers]
            arcs += [(bank, bank + width, 0, INF, round(8 / dies, 4), 1)] if t + 1 < weeks else []
            for g in range(grades):
                part = bank + 1 + g
                orders = round(dies * (2 + 8 * math.exp(-((t - peak) / 20) ** 2)) * rnd.uniform(0.5, 1.5))
                arcs += [(bank, part, 0, 9 * dies, 0.4, round(0.95 - 0.12 * g, 2)),
                         (part, part, 0, orders, -round((5000 + 1500 * g) / dies * 0.995 ** t, 3), 0)]
                arcs += [(part, part - 1, 0, INF, 0, 1)] if g else []
                arcs += [(part, part + width, 0, INF, round(20 / dies, 4), 0.995)] if t + 1 < weeks else []
    return supply, arcs


FAMILIES = {f.__name__: f for f in (grain, compute, hydrogen, waste, chips)}
