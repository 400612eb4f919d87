"""Times Quasitree: cold through the command line, and warm through the Java API."""
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from inputs import CACHE, HERE, ROOT

LAUNCHER = ROOT / "quasitree"
CLASSES = CACHE / "classes"
KEPT_BYTES = 1 << 16
REPEATED_BELOW_SECONDS = 3

# The same heap, collector and compiler as the command has.
JVM_OPTIONS = ["-XX:MaxRAMPercentage=75", "-XX:InitialRAMPercentage=6", "-XX:+UseParallelGC",
               "-XX:+UseTransparentHugePages", "-XX:TieredStopAtLevel=1", "-XX:Tier3BackEdgeThreshold=3000", "-Xlog:disable"]


def build():
    """Builds the command if need be, and the solver as plain classes with the timing programs."""
    subprocess.run([LAUNCHER, "importers"], check=True, stdout=subprocess.DEVNULL)
    shutil.rmtree(CLASSES, ignore_errors=True)
    sources = HERE.glob("*.java")
    subprocess.run([ROOT / "releng" / "compile-solver", CLASSES, *sources], check=True)
    (CLASSES / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    subprocess.run(["javac", CLASSES / "Empty.java"], check=True)


def in_one_jvm(program, *arguments):
    """Runs a timing program, which prints one JSON object."""
    command = ["java", *JVM_OPTIONS, "-cp", CLASSES, program, *map(str, arguments)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def cold(network, limit, runs=1, heap=None, flags=()):
    """The median of some solves, each in a new process; slow ones are not repeated."""
    results = [cold_once(network.model(), limit, heap, flags)]
    while len(results) < runs and results[0]["whole"] < REPEATED_BELOW_SECONDS:
        results.append(cold_once(network.model(), limit, heap, flags))
    return results[0] | {clock: statistics.median(result[clock] for result in results)
                         for clock in ("seconds", "readSeconds", "whole")}


def cold_once(model, limit, heap, flags):
    """Of the JSON, only the start and the end are read."""
    command = [LAUNCHER, "solve", model, "--json", "--time-limit", str(limit), *flags]
    environment = dict(os.environ, **({"QUASITREE_OPTS": f"-Xmx{heap}"} if heap else {}))
    with tempfile.TemporaryFile() as out:
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=out, stderr=sys.stderr, env=environment) as process:
            _, ended, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(ended)
        whole = time.perf_counter() - started
        out.seek(0)
        start = out.read(KEPT_BYTES).decode(errors="replace")
        out.seek(max(0, out.seek(0, os.SEEK_END) - KEPT_BYTES))
        end = out.read().decode(errors="replace")
    fields = dict(re.findall(r'"(\w+)":\s*"?([\w.+-]+)', start + end))
    return {
        "status": fields.get("status", f"exit {process.returncode}"),
        "objective": float(fields.get("objective", "nan").replace("null", "nan")),
        "seconds": float(fields.get("solveSeconds", "nan")),
        "readSeconds": float(fields.get("readSeconds", "nan")),
        "whole": whole,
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
