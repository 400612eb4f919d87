"""The networks of a run, and their files in each format, made on demand and kept in the cache."""
import hashlib
import os
import random
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

import formats
import networks

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "quasitree", "benchmark")
GAIN_FAMILIES = ["transport", "transship", "grid", "cash", "water"]
DATA_FILES = {
    "calvin-1": "calvin/1-year.csv.gz",
    "calvin-10": "calvin/10-years.csv.gz",
    "calvin-82": "calvin/82-years.csv.gz",
    "netgen-8": "dimacs/netgen_8_08a.min",
    "netgen-13": "dimacs/netgen_8_13a.min.gz",
}
NAMES = [*networks.FAMILIES, *DATA_FILES]


@dataclass
class Input:
    """A network by name. `original` is its file in the data folder, if it is not generated."""
    name: str
    key: str
    load: Callable
    original: Optional[Path] = None

    def file(self, kind):
        path = folder() / f"{self.key}.{kind}"
        if not path.exists():
            partial = path.with_suffix(".partial")
            with open(partial, "w", encoding="ascii") as out:
                formats.WRITERS[kind](out, *self.load())
            partial.replace(path)
        return path

    def model(self):
        """The file that Quasitree reads."""
        return self.original or self.file("gmin")


def folder():
    """Files made by other versions of the generators must not be reused."""
    sources = b"".join((HERE / name).read_bytes() for name in ("networks.py", "formats.py"))
    path = CACHE / f"networks-{hashlib.sha256(sources).hexdigest()[:12]}"
    path.mkdir(parents=True, exist_ok=True)
    return path


def generated(family, arcs, seed):
    return Input(family, f"{family}-{arcs}-{seed}",
                 lambda: networks.FAMILIES[family](arcs, random.Random(seed)))


def published(name, data):
    """The named network from the data folder, or None if it is not there."""
    path = data / DATA_FILES[name]
    if not path.is_file():
        return None
    read = formats.read_calvin if name.startswith("calvin") else formats.read_dimacs
    return Input(name, f"{name}-{path.stat().st_size}", lambda: read(path), path)
