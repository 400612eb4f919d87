"""A horizon about ten times as long, in a heap of 3 GB."""
from report import Ratio, agreement, figure, megabytes, our_time, row, table

ORDER = 4
LONG = ["battery", "dispatch"]
CALVIN_OPTIMA = {"calvin-10": -4959769795.34657, "calvin-82": -40668750076.4537}


def prepare(run):
    run.write(LONG)
    run.write(LONG, 10 * run.options.arcs)


def section(run):
    table("A longer horizon, in a heap of 3 GB", "network", "arcs", "solve s", "more arcs", "solve s", "multiple",
          "read s", "peak resident MB", "published optimum")
    pairs = list(zip(run.chosen(LONG), run.chosen(LONG, 10 * run.options.arcs)))
    pairs += zip(run.chosen(["calvin-10"]), run.chosen(["calvin-82"]))
    for pair in pairs:
        short, long = (run.cold(network, "3g") for network in pair)
        right = {agreement([result], [CALVIN_OPTIMA[network.name]], 1e-9)
                 for network, result in zip(pair, (short, long)) if network.name in CALVIN_OPTIMA}
        multiple = Ratio(long["seconds"] / short["seconds"], lower_bound=long["status"] != "optimal")
        row(pair[0].name.removesuffix("-10"), f"{short['arcs']:,}", our_time(short), f"{long['arcs']:,}",
            our_time(long), multiple, figure(long["readSeconds"]),
            megabytes(long["residentBytes"]), ", ".join(sorted(right)))
