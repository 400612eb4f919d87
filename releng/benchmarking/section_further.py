"""Five further networks with gains, against the LP solvers."""
import peers
from further import FAMILIES

ORDER = 1.5


def prepare(run):
    run.write(FAMILIES, kind="mps")


def section(run):
    run.against("Further networks with gains", peers.LINEAR, [run.chosen(FAMILIES)])
