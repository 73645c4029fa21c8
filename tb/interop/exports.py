"""Exports for the tests of this folder, and cocotb benches to run on them."""

import json
import os
import re
from pathlib import Path

from cocotb.runner import get_results, get_runner
from tools import GFEC, RTL, run

NAME = "x"


def export(arguments, folder):
    """Returns the sources."""
    rtl = os.environ.get("RTL", RTL)  # a mutant's copy
    run(GFEC, "export", *arguments.split(), "--rtl", rtl, "--name", NAME, "-o", folder)
    return [folder / file for file in (folder / f"{NAME}.f").read_text().split()]


def section(folder, top):
    """That part of the data sheet."""
    return (folder / f"{NAME}.md").read_text().split(f"## `{top}`\n")[1].split("\n## ")[0]


def ports_in_sheet(folder, top):
    rows = re.findall(r"^\| `(\w+)` \| (in|out) \| (\d+) \|", section(folder, top), re.MULTILINE)
    return {name: (direction, int(bits)) for name, direction, bits in rows}


def simulate(bench, sources, top, job, seed, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent)
    runner = get_runner("icarus")
    runner.build(sources=sources, hdl_toplevel=top, build_dir=sources[0].parent / top)
    results = runner.test(bench, top, seed=seed, extra_env={"JOB": json.dumps(job)})
    tests, failures = get_results(results)
    assert tests > 0 and failures == 0
