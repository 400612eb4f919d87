"""Seeded generalized networks, feasible and bounded by construction.

Each family returns (supplies, arcs). An arc is (tail, head, lower, upper, cost, gain), nodes
count from 0, and a node's supply is its outflow minus its gain-weighted inflow. A loop of gain 0
throws flow away; a loop of gain 2 brings one unit in per unit of flow.
"""
import math

INF = math.inf


def transport(size, rnd):
    """Machine loading: plants of limited capacity serve orders at different yields."""
    sinks = max(4, size // 12)
    sources = max(2, sinks // 5)
    supply, arcs = [0.0] * (sources + sinks), []
    for j in range(sources, sources + sinks):
        supply[j] = -rnd.randint(10, 100)
        for k in range(12):
            i, gain = rnd.randrange(sources), rnd.randint(50, 150) / 100
            arcs.append((i, j, 0, INF, rnd.randint(1, 100), gain))
            if k == 0:
                supply[i] += math.ceil(-supply[j] / gain)
    arcs += [(i, i, 0, INF, 0, 0) for i in range(sources)]
    return supply, arcs


def transship(size, rnd, pure=False):
    """A sparse random network with capacities, few sources and few sinks."""
    n = max(8, size // 8)
    ends = max(2, int(math.sqrt(n)))
    supply, arcs = [0] * n, []
    inner = list(range(ends, n - ends))
    rnd.shuffle(inner)

    def gain():
        return 1 if pure else rnd.randint(70, 120) / 100

    for s in range(ends):
        supply[s], supply[n - 1 - s] = 1000 if pure else 2000, -1000
        chain = [s] + inner[s::ends] + [n - 1 - s]
        arcs += [(a, b, 0, 2000, 10000, 1) for a, b in zip(chain, chain[1:])]
        if not pure:
            arcs.append((s, s, 0, INF, 0, 0))
    while len(arcs) < size:
        a, b = rnd.sample(range(n), 2)
        arcs.append((a, b, 0, rnd.randint(1, 1000), rnd.randint(1, 10000), gain()))
    return supply, arcs


def pure(size, rnd):
    """`transship` with every gain 1 and whole numbers: ordinary min-cost flow."""
    return transship(size, rnd, pure=True)


def grid(size, rnd):
    """A lossy power grid: generators, loads, and load shedding at a high price."""
    side = max(3, int(math.sqrt(size / 4.6)))
    supply, arcs = [0] * (side * side), []
    for v in range(side * side):
        for w in ([v + 1] if (v + 1) % side else []) + ([v + side] if v + side < side * side else []):
            cap, gain = rnd.randint(20, 200), rnd.randint(950, 999) / 1000
            arcs += [(v, w, 0, cap, 0.1, gain), (w, v, 0, cap, 0.1, gain)]
        kind = rnd.random()
        if kind < 0.05:
            arcs.append((v, v, 0, rnd.randint(100, 600), rnd.randint(10, 90), 2))
        elif kind < 0.6:
            supply[v] = -rnd.randint(1, 40)
            arcs.append((v, v, 0, -supply[v], 1000, 2))
    return supply, arcs


def cash(size, rnd):
    """Treasury planning: currencies over periods, with interest, credit and exchange."""
    kinds = 20
    periods = max(2, size // (kinds * 9))
    value = [math.exp(rnd.uniform(-3, 3)) for _ in range(kinds)]
    supply, arcs = [0] * (kinds * periods), []
    for t in range(periods):
        value = [v * math.exp(rnd.gauss(0, 0.002)) for v in value]
        for c in range(kinds):
            v, unit = t * kinds + c, 1 / value[c]
            supply[v] = round(rnd.uniform(-90, 100) * unit, 2)
            arcs.append((v, v, 0, INF, round(3 * value[c], 6), 2))
            if t + 1 < periods:
                arcs.append((v, v + kinds, 0, round(2000 * unit), 0, 1 + rnd.randint(1, 30) / 1e5))
            if t:
                arcs.append((v, v - kinds, 0, round(200 * unit), 0, 1 - rnd.randint(40, 90) / 1e5))
            arcs.append((v, v, 0, INF, round(-value[c] * (0.5 + 0.5 * t / periods), 6), 0))
            for d in rnd.sample([d for d in range(kinds) if d != c], 5):
                rate = value[c] / value[d] * (1 - rnd.uniform(0.001, 0.01))
                arcs.append((v, t * kinds + d, 0, round(500 * unit), 0, float(f"{rate:.7g}")))
    return supply, arcs


def water(size, rnd):
    """A river system over months: most gains are 1, storage evaporates, canals leak."""
    sites = 200
    down = [min(sites - 1, s + rnd.randint(1, 12)) for s in range(sites)]
    store = {s: rnd.randint(100, 3000) for s in rnd.sample(range(sites), 30)}
    canals = [(*rnd.sample(range(sites), 2), rnd.randint(10, 200), rnd.randint(5, 60),
               rnd.randint(85, 100) / 100) for _ in range(120)]
    users = {s: (rnd.randint(5, 60), rnd.randint(50, 900)) for s in rnd.sample(range(sites), 70)}
    springs = {s: rnd.randint(20, 300) for s in rnd.sample(range(sites), 50)}
    months = max(2, size // 700)
    supply, arcs = [0] * (sites * months), []
    for t in range(months):
        at, wet = t * sites, (1.1 + math.sin(t * math.pi / 6)) * rnd.uniform(0.3, 1.5)
        for s, flow in springs.items():
            supply[at + s] = round(flow * wet * rnd.uniform(0.7, 1.3), 2)
        arcs += [(at + s, at + down[s], 0, INF, 0, 1) for s in range(sites - 1)]
        arcs.append((at + sites - 1, at + sites - 1, 0, INF, 0, 0))
        arcs += [(at + a, at + b, 0, cap, cost, gain) for a, b, cap, cost, gain in canals]
        for s, (need, worth) in users.items():
            arcs += [(at + s, at + down[s], 0, need, -worth / 2 ** k, 0.25) for k in range(5)]
        if t + 1 < months:
            arcs += [(at + s, at + sites + s, 0, cap, -0.02, rnd.randint(985, 999) / 1000)
                     for s, cap in store.items()]
    return supply, arcs


FAMILIES = {f.__name__: f for f in (transport, transship, grid, cash, water, pure)}
