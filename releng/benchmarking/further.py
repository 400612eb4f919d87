"""Five further shapes on which the solver has been tuned, in the form of networks.py."""
import math

from networks import INF


def gas(size, rnd):
    """Daily gas on a national grid: compressors burn some, caverns store it for the winter."""
    hubs = 40
    pipes = [(h, rnd.randrange(max(0, h - 6), h)) for h in range(1, hubs)]
    pipes += [tuple(rnd.sample(range(hubs), 2)) for _ in range(15)]
    pipes = [(a, b, rnd.randint(150, 900), rnd.randint(980, 998) / 1000) for a, b in pipes]
    fields = [(h, rnd.randint(150, 400), rnd.randint(12, 30)) for h in rnd.sample(range(hubs), 9)]
    ports, caverns = rnd.sample(range(hubs), 3), rnd.sample(range(hubs), 6)
    use, width = [rnd.randint(20, 110) for _ in range(hubs)], hubs + len(caverns)
    days, spot = max(2, size // 178), 35
    supply, arcs = [0] * (width * days), []
    for t in range(days):
        at, cold = t * width, 1 - 0.5 * math.cos(2 * math.pi * t / 365) + rnd.gauss(0, 0.08)
        spot += 0.05 * (25 + 15 * cold - spot) + rnd.gauss(0, 1)
        for h in range(hubs):
            supply[at + h] = -round(use[h] * max(0.2, cold) * rnd.uniform(0.9, 1.1), 1)
            arcs.append((at + h, at + h, 0, INF, 500, 2))
        arcs += [(at + h, at + h, 0, most, cost, 2) for h, most, cost in fields]
        arcs += [(at + h, at + h, 0, 400, round(max(5, spot), 2), 2) for h in ports]
        for a, b, most, gain in pipes:
            arcs += [(at + a, at + b, 0, most, 0.05, gain), (at + b, at + a, 0, most / 2, 0.05, gain)]
        for k, h in enumerate(caverns):
            cavern = at + hubs + k
            arcs += [(at + h, cavern, 0, 90, 0.3, 0.985), (cavern, at + h, 0, 180, 0.2, 1)]
            if t + 1 < days:
                arcs.append((cavern, cavern + width, 0, 2000 * (k + 1), 0.002, 1))
    return supply, arcs


def blood(size, rnd):
    """Platelets, which keep five days, from three centres to hospitals that also swap them."""
    ages, centres, hospitals = 5, 3, 24
    sites = centres + hospitals
    width = sites * ages + hospitals
    lanes = [(c, h) for h in range(centres, sites) for c in rnd.sample(range(centres), 2)]
    lanes += [(h, centres + (h + 1) % hospitals) for h in range(centres, sites)]
    lanes = [(a, b, rnd.randint(3, 25), rnd.randint(960, 995) / 1000) for a, b in lanes]
    use, days = [rnd.randint(3, 30) for _ in range(hospitals)], max(2, size // 543)
    supply, arcs = [0] * (width * days), []
    for t in range(days):
        at, weekend = t * width, t % 7 > 4
        arcs += [(at + c * ages, at + c * ages, 0, rnd.randint(20, 60) if weekend else rnd.randint(150, 230), 90, 2)
                 for c in range(centres)]
        for h in range(hospitals):
            ward = at + sites * ages + h
            supply[ward] = -round(use[h] * rnd.uniform(0.3, 1.7) * (0.6 if weekend else 1))
            arcs += [(at + (centres + h) * ages + age, ward, 0, INF, 4 * age, 1) for age in range(ages)]
            arcs.append((ward, ward, 0, INF, 900, 2))
        for age in range(ages - 1 if t + 1 < days else 0):
            arcs += [(at + s * ages + age, at + width + s * ages + age + 1, 0, 400 if s < centres else 25, 1, 0.98)
                     for s in range(sites)]
            arcs += [(at + a * ages + age, at + width + b * ages + age + 1, 0, 40, cost, gain)
                     for a, b, cost, gain in lanes]
    return supply, arcs


def fleet(size, rnd):
    """Empty and loaded containers between ports, week by week; each voyage damages a few."""
    weeks = 52
    ports = max(8, size // (weeks * 13))
    place = [(rnd.random(), rnd.random(), rnd.uniform(0.2, 2)) for _ in range(ports)]

    def voyage(a, b):
        far = math.dist(place[a][:2], place[b][:2])
        return a, b, 1 + int(4 * far), round(60 + 500 * far)

    def nearest(a):
        return sorted(range(ports), key=lambda b: math.dist(place[a][:2], place[b][:2]))[1:7]

    empty = [voyage(a, b) for a in range(ports) for b in nearest(a)]
    trades = [voyage(a, b) for a in range(ports) for b in rnd.sample(range(ports), 4) if a != b]
    supply, arcs = [rnd.randint(100, 600) for _ in range(ports)] + [0] * (ports * (weeks - 1)), []
    for t in range(weeks):
        at = t * ports
        for v in range(at, at + ports):
            arcs += [(v, v, 0, 40, 2500, 2), (v, v, 0, INF, -1200, 0)]
            arcs += [(v, v + ports, 0, 1500, 7, 1)] if t + 1 < weeks else []
        arcs += [(at + a, at + lag * ports + b, 0, 200, cost, 0.997) for a, b, lag, cost in empty if t + lag < weeks]
        arcs += [(at + a, at + lag * ports + b, 0, round(rnd.randint(5, 60) * place[a][2]),
                  -round(cost * rnd.uniform(0.5, 2.5)), 0.99) for a, b, lag, cost in trades if t + lag < weeks]
    return supply, arcs


def adverts(size, rnd):
    """Page views go to advertisers, each paying its own bid out of a budget; a few are giants."""
    audiences = max(4, size // 9)
    buyers = max(8, audiences // 12)
    fame = [1 / (rank + 3) ** 0.8 for rank in range(buyers)]
    supply, arcs, offered = [0] * (audiences + buyers), [], [0] * buyers
    for a in range(audiences):
        supply[a], worth = round(20 * rnd.paretovariate(1.5)), rnd.lognormvariate(0, 0.5)
        for b in sorted(set(rnd.choices(range(buyers), fame, k=8))):
            bid = round(worth * rnd.lognormvariate(0, 0.4), 3)
            offered[b] += bid * supply[a]
            arcs.append((a, audiences + b, 0, INF, -round(bid * rnd.uniform(0.7, 1), 3), bid))
        arcs.append((a, a, 0, INF, -0.05, 0))
    arcs += [(audiences + b, audiences + b, 0, round(offered[b] * rnd.uniform(0.03, 0.3)), 0, 0) for b in range(buyers)]
    return supply, arcs


def forest(size, rnd):
    """Stands grow from year to year until they are felled for mills that saw only so much."""
    years = 40
    stands = max(4, size // (years * 4))
    mills = max(3, stands // 25)
    width = stands + mills
    supply, arcs = [0] * (width * years), []
    for s in range(stands):
        age, vigour = rnd.randint(10, 70), rnd.uniform(0.8, 1.6)
        supply[s] = round(rnd.randint(5, 80) * age * vigour)
        roads = [((s * mills // stands + step) % mills, rnd.randint(12, 35)) for step in (-1, 0, 1)]
        for t in range(years):
            v = t * width + s
            arcs += [(v, t * width + stands + m, 0, INF, round(cost * 0.97 ** t, 3), rnd.randint(80, 92) / 100)
                     for m, cost in roads]
            arcs.append((v, v + width, 0, INF, 0, round(1 + vigour / (age + t), 4)) if t + 1 < years
                        else (v, v, 0, INF, -4, 0))
    for m in range(mills):
        most = rnd.randint(1000, 3500)
        for t in range(years):
            v = t * width + stands + m
            arcs += [(v, v, 0, most // 2, -round(price * 0.97 ** t * rnd.uniform(0.9, 1.1), 3), 0) for price in (75, 55)]
    return supply, arcs


FAMILIES = {f.__name__: f for f in (gas, blood, fleet, adverts, forest)}
