"""The models of a run, and their files in each format, made on demand and kept in the cache."""
import gzip
import hashlib
import os
import random
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

import formats
import further
import networks
import programs
import unseen

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
USER_CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))
CACHE = USER_CACHE / "quasitree" / "benchmark"
DATA_FILES = {
    "calvin-1": "cases/calvin/1-year.csv.gz",
    "calvin-10": "cases/calvin/10-years.csv.gz",
    "calvin-82": "cases/calvin/82-years.csv.gz",
    "ken-18": "next/netlib/ken-18.mps.gz",
    "osa-30": "next/netlib/osa-30.mps.gz",
    "pds-20": "next/netlib/pds-20.mps.gz",
}
NETWORKS = networks.FAMILIES | further.FAMILIES | unseen.FAMILIES
NAMES = [*NETWORKS, *programs.FAMILIES, *DATA_FILES]


@dataclass
class Input:
    """A model by name. `original` is its file in the data folder, if it is not generated."""
    name: str
    key: str
    write: Callable
    kind: str
    original: Optional[Path] = None

    def file(self, kind):
        path = folder() / f"{self.key}.{kind}"
        if not path.exists():
            partial = path.with_suffix(".partial")
            with open(partial, "w", encoding="ascii") as out:
                self.write(kind, out)
            partial.replace(path)
        return path

    def model(self):
        """The file that Quasitree reads."""
        return self.original or self.file(self.kind)


def folder():
    """Files made by other versions of the generators must not be reused."""
    sources = b"".join(Path(module.__file__).read_bytes() for module in (networks, further, unseen, programs, formats))
    path = CACHE / f"networks-{hashlib.sha256(sources).hexdigest()[:12]}"
    path.mkdir(parents=True, exist_ok=True)
    return path


def generated(name, arcs, seed):
    """A family's model. A network's name may end in -shuffled."""
    key, family = f"{name}-{arcs}-{seed}", name.removesuffix("-shuffled")
    if name in programs.FAMILIES:
        return Input(name, key, lambda _, out: programs.FAMILIES[name](arcs, random.Random(seed)).write(out), "mps")

    def write(kind, out):
        rnd = random.Random(seed)
        network = NETWORKS[family](arcs, rnd)
        formats.WRITERS[kind](out, *(network if name == family else networks.shuffled(*network, rnd)))

    return Input(name, key, write, "gmin")


def published(name, data):
    """The named model from the data folder, or None if it is not there."""
    path = data / DATA_FILES[name]
    if not path.is_file():
        return None
    key = f"{name}-{path.stat().st_size}"
    if name.startswith("calvin"):
        return Input(name, key, lambda kind, out: formats.WRITERS[kind](out, *formats.read_calvin(path)), "gmin", path)
    return Input(name, key, lambda _, out: out.write(gzip.decompress(path.read_bytes()).decode("ascii")), "mps")
