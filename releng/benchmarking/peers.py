"""The other solvers: installing them, and timing their solve calls with a cut-off."""
import os
import re
import shutil
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Optional

from inputs import CACHE, HERE, ROOT

LP_PEERS = ["clp-auto", "clp-dual", "highs-dual", "highs-ipm", "glop-dual"]
LIKELY_FASTEST = {"cash": "highs-dual", "calvin-10": "highs-dual"}
DEBIAN_PACKAGES = {"clp": "coinor-clp", "dimacs-solver": "liblemon-utils"}
LIB = CACHE / "peers"

# A peer's own clock starts a moment after it says that it has read the model. Stopping it this
# much later than its cut-off keeps "more than N seconds" true.
GRACE_SECONDS = 0.2


@dataclass
class Timing:
    """A solve that took `seconds`; without an objective, one that was cut off then, or failed."""
    seconds: float
    objective: Optional[float] = None
    failed: bool = False


def install():
    missing = [package for tool, package in DEBIAN_PACKAGES.items() if not shutil.which(tool)]
    if missing:
        if not shutil.which("apt-get"):
            sys.exit(f"benchmark: install these, or their like for your system: {' '.join(missing)}")
        apt = ([] if os.geteuid() == 0 else ["sudo"]) + ["apt-get", "-q", "-y"]
        subprocess.run([*apt, "update"], check=True, stdout=sys.stderr)
        subprocess.run([*apt, "install", *missing], check=True, stdout=sys.stderr)
    compiled = LIB / "Peer.class"
    if not compiled.exists() or compiled.stat().st_mtime < (HERE / "Peer.java").stat().st_mtime:
        subprocess.run(["mvn", "-B", "-q", "-f", HERE / "peers.xml", "dependency:copy-dependencies",
                        f"-DoutputDirectory={LIB}"], check=True, stdout=sys.stderr, cwd=ROOT)
        subprocess.run(["javac", "-cp", f"{LIB}/*", "-d", LIB, HERE / "Peer.java"], check=True)


def protocol(peer, network):
    """The peer's command, and patterns for: reading is over, the objective, the seconds."""
    if peer == "clp-auto":
        return (["stdbuf", "-oL", "clp", network.file("mps"), "-solve"], "Model was imported",
                r"(?m)^Optimal objective (\S+)", r"iterations time ([\d.]+)")
    if peer == "lemon":
        return (["dimacs-solver", "-long", network.file("min")], "Read the file",
                r"Min flow cost: (\S+)", r"Run NetworkSimplex.*real: ([\d.e-]+)s")
    return (["java", "-cp", f"{LIB}:{LIB}/*", "Peer", network.file("gmin"), peer], "loaded",
            r"(?m)^objective (\S+)", r"(?m)^seconds (\S+)")


class Race:
    """Runs peers on one network. With `shrink`, each that finishes lowers the others' cut-off."""

    def __init__(self, network, cutoff, shrink):
        self.network, self.cutoff, self.shrink = network, cutoff, shrink

    def run(self, names, jobs):
        first = LIKELY_FASTEST.get(self.network.name)
        order = sorted(names, key=lambda peer: peer != first)
        protocols = [protocol(peer, self.network) for peer in order]
        with ThreadPoolExecutor(jobs) as pool:
            return dict(zip(order, pool.map(lambda each: self.time(*each), protocols)))

    def time(self, command, loaded, objective, seconds):
        log = []
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              stdin=subprocess.DEVNULL, text=True) as process:
            for line in process.stdout:
                log.append(line)
                if loaded in line:
                    break
            reader = threading.Thread(target=log.extend, args=(process.stdout,))
            reader.start()
            cut_at = self.wait(process, reader)
        found = [re.search(pattern, "".join(log)) for pattern in (objective, seconds)]
        if not all(found):
            return Timing(cut_at or 0, failed=cut_at is None)
        timing = Timing(float(found[1][1]), float(found[0][1]))
        if self.shrink:
            self.cutoff = min(self.cutoff, timing.seconds)
        return timing

    def wait(self, process, reader):
        """Returns the cut-off at which the process was stopped, or None if it ended by itself."""
        start = time.monotonic()
        while reader.is_alive():
            cutoff = self.cutoff
            if time.monotonic() - start > cutoff + GRACE_SECONDS:
                process.kill()
                reader.join()
                return cutoff
            reader.join(0.1)
        return None


def clp_read_seconds(network):
    log = subprocess.run(["clp", network.file("mps"), "-quit"], capture_output=True, text=True,
                         check=True).stdout
    return float(re.search(r"Model was imported from .* in (\S+) seconds", log)[1])
