"""The sections of the benchmark. Each prints a table, and notes how it stands to its targets."""
import math

import inputs
import ours
import peers
from report import Ratio, agreement, figure, megabytes, our_time, peer_time, row, table

CALVIN_OPTIMA = {"calvin-10": -4959769795.34657, "calvin-82": -40668750076.4537}
CHANGES = ("cost", "bound", "demand")


class Run:
    """One run of the benchmark; later sections use what earlier ones measured."""

    def __init__(self, options):
        self.options = options
        self.targets = []
        self.medium_ratios = {}
        self.highs_ten_years = None
        self.cold_ten_years = None

    def chosen(self, names, arcs=None):
        """The networks among `names` that were asked for. A missing one gets a row that says so."""
        for name in (name for name in names if name in self.options.networks):
            if name not in inputs.DATA_FILES:
                yield inputs.generated(name, arcs or self.options.medium, self.options.seed)
            elif network := inputs.published(name, self.options.data):
                yield network
            else:
                row(name, f"skipped: no {inputs.DATA_FILES[name]} in the data folder")

    def race(self, network, names, result, multiple=math.inf):
        options = self.options
        cutoff = options.limit
        if not options.to_the_end and result["status"] == "optimal":
            cutoff = min(cutoff, multiple * result["seconds"])
        return peers.Race(network, cutoff, not options.to_the_end).run(names, options.jobs)

    def at_least(self, work, ratio, target):
        self.targets.append((work, f"≥ {Ratio(target)}", ratio, ratio.reaches(target)))

    def against_lp(self, title, names, arcs, multiple):
        """Returns each network's warm and cold ratio."""
        table(title, "network", "arcs", "warm s", "cold s", *peers.LP_PEERS, "warm ratio",
              "cold ratio", "pivots", "peak heap MB", "agree")
        ratios = {}
        for network in self.chosen(names, arcs):
            warm, cold = ours.warm(network, self.options), ours.cold(network, self.options.limit)
            timings = self.race(network, self.options.peers, warm, multiple(network.name))
            ratios[network.name] = [Ratio.of(timings.values(), each) for each in (warm, cold)]
            row(network.name, f"{warm['arcs']:,}", our_time(warm), our_time(cold),
                *(peer_time(timings.get(peer)) for peer in peers.LP_PEERS), *ratios[network.name],
                f"{warm['pivots']:,}", megabytes(warm["peakHeapBytes"]),
                agreement([warm, cold], [timing.objective for timing in timings.values()]))
        return ratios

    def medium(self):
        ratios = self.against_lp("Networks with gains", [*inputs.GAIN_FAMILIES, "calvin-1"],
                                 self.options.medium, lambda name: math.inf)
        if ratios:
            warm, cold = zip(*ratios.values())
            self.medium_ratios = dict(zip(ratios, warm))
            work = f"{len(ratios)} networks with gains, against the fastest LP peer"
            self.at_least(f"{work}: warm, geometric mean", Ratio.mean(warm), 10)
            self.at_least(f"{work}: warm, the lowest", Ratio.least(warm), 4)
            self.at_least(f"{work}: cold, geometric mean", Ratio.mean(cold), 5)

    def large(self):
        def multiple(name):
            known = self.medium_ratios.get(name)
            return self.options.cutoff or (1.05 * known.value if known and known.value > 0 else 20)

        ratios = self.against_lp("Large networks with gains", inputs.GAIN_FAMILIES,
                                 self.options.large, multiple)
        for name, (warm, _) in ratios.items():
            if name in self.medium_ratios:
                self.at_least(f"{name} at {self.options.large:,} arcs: warm, no lower than at "
                              f"{self.options.medium:,}", warm, self.medium_ratios[name].value)

    def calvin(self):
        table("CALVIN, cold, in a 3 GB heap", "network", "arcs", "read s", "solve s", "highs-dual",
              "ratio", "pivots", "peak resident MB", "published optimum")
        for network in self.chosen(CALVIN_OPTIMA):
            cold = ours.cold(network, self.options.limit, heap="3g")
            right = agreement([cold], [CALVIN_OPTIMA[network.name]], 1e-9)
            highs, ratio = None, ""
            if network.name == "calvin-10":
                highs = self.race(network, ["highs-dual"], cold)["highs-dual"]
                self.highs_ten_years, self.cold_ten_years = highs, cold
                ratio = Ratio.of([highs], cold)
                self.at_least("CALVIN 10 years: cold, against HiGHS's dual simplex", ratio, 15)
            elif self.highs_ten_years:
                self.at_least("CALVIN 82 years, against HiGHS's time for 10 years",
                              Ratio.of([self.highs_ten_years] if right == "yes" else [], cold), 0.5)
            row(network.name, f"{cold['arcs']:,}", figure(cold["readSeconds"]), our_time(cold),
                peer_time(highs), ratio, f"{cold['pivots']:,}", megabytes(cold["residentBytes"]),
                right)

    def pure(self):
        table("Pure networks", "network", "arcs", "timed", "ours s", "LEMON s", "ratio", "pivots",
              "agree")
        for timed, names, arcs in (("warm", ["netgen-8", "netgen-13", "pure"], self.options.medium),
                                   ("cold", ["pure"], self.options.large)):
            for network in self.chosen(names, arcs):
                result = (ours.warm(network, self.options) if timed == "warm"
                          else ours.cold(network, self.options.limit))
                lemon = self.race(network, ["lemon"], result)["lemon"]
                ratio = Ratio.of([lemon], result)
                row(network.name, f"{result['arcs']:,}", timed, our_time(result), peer_time(lemon),
                    ratio, f"{result['pivots']:,}", agreement([result], [lemon.objective]))
                self.at_least(f"{network.name}, {result['arcs']:,} arcs: {timed}, against LEMON",
                              ratio, 1)

    def again(self):
        table("Solving again after one change", "network", "from scratch ms",
              *(f"after a {kind} ms" for kind in CHANGES), "median speed-up", "agree")
        speedups = []
        for network in self.chosen([*inputs.GAIN_FAMILIES, "calvin-1"]):
            result = ours.again(network, self.options)
            gains = [result["scratch"] / each for kind in CHANGES for each in result[kind]]
            speedups += gains
            medians = [figure(1000 * Ratio.median(result[kind]).value) if result[kind] else "none"
                       for kind in CHANGES]
            row(network.name, figure(1000 * result["scratch"]), *medians, Ratio.median(gains),
                "yes" if result["agree"] else "NO")
        if speedups:
            self.at_least("solving again after one change: median", Ratio.median(speedups), 20)

    def reading(self):
        table("Reading", "network", "ours, from gzipped CSV s", "CLP, from MPS s", "ratio")
        for network in self.chosen(["calvin-10"]):
            seconds = (self.cold_ten_years or ours.cold(network, 0.001))["readSeconds"]
            clp = peers.clp_read_seconds(network)
            row(network.name, figure(seconds), figure(clp), Ratio(clp / seconds))
            self.at_least("reading CALVIN 10 years, against CLP", Ratio(clp / seconds), 1)

    def startup(self):
        table("The whole process", "work", "ours s", "an empty Java program s", "multiple")
        solve = ours.process_seconds([ours.LAUNCHER, "solve", inputs.HERE / "ten-arcs.gnet"])
        empty = ours.process_seconds(["java", "-cp", ours.CLASSES, "Empty"])
        row("solving ten arcs", figure(solve), figure(empty), Ratio(solve / empty))
        self.targets.append(("solving ten arcs, as a multiple of an empty Java program", "≤ 25.0×",
                             Ratio(solve / empty), "yes" if solve <= 25 * empty else "no"))

    def structures(self):
        table("The primal method on the double-linked tree and on the thread array", "network",
              "nodes", "linked s", "thread s", "linked pivots", "thread pivots", "linked MB",
              "thread MB", "agree")
        for network in self.chosen([*inputs.GAIN_FAMILIES, "pure"]):
            both = [ours.warm(network, self.options, method, self.options.structure_solves)
                    for method in ("PRIMAL_LINKED", "PRIMAL_THREAD")]
            row(network.name, f"{both[0]['nodes']:,}", *map(our_time, both),
                *(f"{each['pivots']:,}" for each in both),
                *(megabytes(each["allocatedBytes"]) for each in both),
                agreement(both, [both[0]["objective"]], 1e-9))

    def summary(self):
        table("Targets", "work", "target", "measured", "met")
        for target in self.targets:
            row(*target)


SECTIONS = ["medium", "pure", "again", "calvin", "reading", "startup", "structures", "large"]
