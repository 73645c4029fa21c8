"""What the benchmarks of the cores and of the model share."""

import json
import os
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
GFEC = str(ROOT / "build/bin/gfec")

ICE40_SEEDS = 7

Row = Sequence[object]
Report = dict[str, Any]


def output_of(*words: str) -> str:
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def table(heads: Row, rows: Sequence[Row]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "".join(
        "| " + " | ".join("" if c is None else str(c) for c in line) + " |\n" for line in lines
    )


def synthesise(runs: Sequence[str]) -> list[Report]:
    def one(arguments: str) -> Report:
        seeds = [] if "--seeds" in arguments else ["--seeds", str(ICE40_SEEDS)]
        report: Report = json.loads(
            output_of(GFEC, "synth", *arguments.split(), *seeds, "--totals", "--json")
        )
        print(arguments, report.get("cells") or report["luts"], report.get("mhz", ""), flush=True)
        return report

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(one, runs))


def rounded(report: Report, key: str, digits: int) -> str | None:
    return f"{report[key]:.{digits}f}" if key in report else None


def clock_rate(report: Report) -> str | None:
    """The median, and the range if there is one."""
    rates = report.get("mhz_by_seed", [])
    spread = f" ({min(rates):.0f}-{max(rates):.0f})" if len(rates) > 1 else ""
    return f"{report['mhz']:.1f}{spread}" if rates else None
