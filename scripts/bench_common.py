"""What the benchmarks of the cores and of the model share."""

import subprocess
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GFEC = str(ROOT / "build/bin/gfec")

Row = Sequence[object]


def output_of(*words: str) -> str:
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def table(heads: Row, rows: Sequence[Row]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "".join(
        "| " + " | ".join("" if c is None else str(c) for c in line) + " |\n" for line in lines
    )
