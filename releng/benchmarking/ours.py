"""Times Quasitree: cold through the command line, and warm through the Java API."""
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import time

from inputs import CACHE, HERE, ROOT

LAUNCHER = ROOT / "quasitree"
CLASSES = CACHE / "classes"
KEPT_BYTES = 1 << 16

# The same heap, collector and compiler as the command has.
JVM_OPTIONS = ["-XX:MaxRAMPercentage=75", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages",
               "-XX:TieredStopAtLevel=1", "-XX:Tier3BackEdgeThreshold=3000", "-Xlog:disable"]


def build():
    """Builds the command if need be, and the solver as plain classes with the timing programs."""
    subprocess.run([LAUNCHER, "importers"], check=True, stdout=subprocess.DEVNULL)
    shutil.rmtree(CLASSES, ignore_errors=True)
    sources = [path for path in HERE.glob("*.java") if path.name != "Peer.java"]
    subprocess.run([ROOT / "releng" / "compile-solver", CLASSES, *sources], check=True)
    (CLASSES / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    subprocess.run(["javac", CLASSES / "Empty.java"], check=True)


def in_one_jvm(program, *arguments):
    """Runs a timing program, which prints one JSON object."""
    command = ["java", *JVM_OPTIONS, "-cp", CLASSES, program, *map(str, arguments)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def warm(network, options, method="AUTOMATIC", solves=3):
    return in_one_jvm("WarmSolves", network.model(), method, options.warm_up, solves, options.limit)


def again(network, options):
    return in_one_jvm("SolvesAfterChange", network.model(), options.seed, options.changes)


def cold(network, limit, heap=None):
    """The first solve of a new process. Of its JSON, only the start and the end are kept."""
    command = [LAUNCHER, "solve", network.model(), "--json", "--time-limit", str(limit)]
    environment = dict(os.environ, **({"QUASITREE_OPTS": f"-Xmx{heap}"} if heap else {}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=sys.stderr,
                          env=environment) as process:
        start, end = process.stdout.read(KEPT_BYTES), b""
        while block := process.stdout.read(KEPT_BYTES):
            end = end[-KEPT_BYTES:] + block
        _, ended, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(ended)
    text = (start + end).decode(errors="replace")
    fields = dict(re.findall(r'"(\w+)":\s*"?([\w.+-]+)', text))
    return {
        "status": fields.get("status", f"exit {process.returncode}"),
        "objective": float(fields.get("objective", "nan")),
        "seconds": float(fields.get("solveSeconds", "nan")),
        "readSeconds": float(fields.get("readSeconds", "nan")),
        "arcs": int(fields.get("arcs", 0)),
        "pivots": int(fields.get("pivots", 0)),
        "residentBytes": usage.ru_maxrss * 1024,
    }


def process_seconds(command, runs=11):
    def once():
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(runs))
