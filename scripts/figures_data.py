#!/usr/bin/env python3
"""Simulates the block of docs/how-the-decoder-works.md, and prints that page's data as JSON.

It needs only Icarus, so that the tests can hold the page to the Verilog. figures.py draws the data.
"""

import json
import subprocess
import tempfile
from itertools import groupby
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
BENCH = ROOT / "examples/walkthrough/walkthrough_tb.v"
THREE_ERRORS = "12c45078cabbae6"
PLAIN, MARKED = "=", "3"  # WaveJSON's white and yellow

Row = dict[str, str]  # the signals on one clock, as the testbench prints them
Wave = dict[str, Any]


def simulate(*plusargs: str, cut_through: int = 0) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/walkthrough.vvp"
        build = ["iverilog", "-o", program, "-s", BENCH.stem, "-I.", "-f", "gfec_rs_decoder.f"]
        build += [f"-P{BENCH.stem}.CUT_THROUGH={cut_through}", str(BENCH)]
        subprocess.run(build, cwd=ROOT / "rtl", check=True)
        lines = subprocess.check_output(["vvp", "-n", program, *plusargs], text=True).splitlines()
    return [dict(word.split("=") for word in line.split()) for line in lines]


def symbols(digits: str) -> list[str]:
    """A bus in decimal, its highest symbol first."""
    return [str(int(digit, 16)) for digit in digits]


def clocks(rows: list[Row], flag: str) -> list[int]:
    return [clock for clock, row in enumerate(rows) if row[flag] == "1"]


def spell(rows: list[Row]) -> list[Row]:
    """Writes the buses in decimal, and names their parts as the page does."""
    buses = ["s_axis_tdata", "beat_data", "index", "new_d", "gamma", "delta", "even", "odd"]
    buses += ["numerator", "locator_value", "reciprocal", "errors", "stored_word", "stored_errors"]
    buses += ["m_axis_tdata", "locator", "evaluator"]
    spelt = []
    for before, row in zip([rows[0], *rows], rows, strict=False):
        parts = {name: row[name] for name in buses}
        parts |= {f"S{i}": digit for i, digit in enumerate(reversed(row["syndromes"]))}
        parts |= {"b[1], b[0]": row["b"][-2:], "d[2], d[1]": row["d"][-3:-1]}
        known = {name: it for name, it in parts.items() if "x" not in it.lower()}
        spelt.append(row | {name: ", ".join(symbols(it)) for name, it in known.items()})
        spelt[-1]["summed"] = before["beat_valid"]
    return spelt


def bit(rows: list[Row], name: str, when: str = "") -> Wave:
    levels = [row[name] if not when or row[when] == "1" else "x" for row in rows]
    return {
        "name": name,
        "wave": "".join(it + "." * (len([*run]) - 1) for it, run in groupby(levels)),
    }


def bus(rows: list[Row], name: str, when: str, marked: tuple[int, ...] = ()) -> Wave:
    """A value on each clock where `when` is high. The others mean nothing, and are hatched."""
    wave = ""
    for row in rows:
        if row[when] == "1":
            wave += MARKED if int(row["clock"]) in marked else PLAIN
        else:
            wave += "." if wave.rstrip(".").endswith("x") else "x"
    return {"name": name, "wave": wave, "data": [row[name] for row in rows if row[when] == "1"]}


def diagram(rows: list[Row], waves: list[Wave], scale: int = 1) -> Wave:
    clock = {"name": "clk", "wave": "p" + "." * (len(rows) - 1)}
    head = {"tock": int(rows[0]["clock"])}
    return {"signal": [clock, *waves], "head": head, "config": {"hscale": scale}}


def waveforms(trace: list[Row]) -> dict[str, Wave]:
    (summed,), (solved,) = clocks(trace, "summed_valid"), clocks(trace, "solved_valid")
    (status,), (end,) = clocks(trace, "status_valid"), clocks(trace, "m_axis_tlast")
    found = clocks(trace, "roots")
    wrong = [int(trace[clock - 2]["position"]) for clock in found]

    def after(starts: list[int], delay: int) -> tuple[int, ...]:
        return tuple(clock + delay for clock in starts)

    rows = trace[: summed + 1]
    syndromes = [
        bit(rows, "s_axis_tvalid"),
        bus(rows, "s_axis_tdata", "s_axis_tvalid", after(wrong, 0)),
        bus(rows, "beat_data", "beat_valid", after(wrong, 1)),
        bus(rows, "index", "beat_valid"),
        bit(rows, "beat_last", "beat_valid"),
        *(bus(rows, f"S{i}", "summed", (summed,)) for i in range(4)),
        bit(rows, "summed_valid"),
    ]
    figures = {"syndromes": diagram(rows, syndromes)}

    rows = trace[summed : solved + 1]
    solver = [bit(rows, "summed_valid"), bit(rows, "advance"), bit(rows, "swap", "running")]
    solver += [bus(rows, name, "running") for name in ("gamma", "d[2], d[1]", "delta")]
    solver += [bus(rows, "b[1], b[0]", "running")]
    solver += [bus(rows, "new_d", "running", (solved - 3, solved - 2, solved - 1))]
    figures["solver"] = diagram(rows, [*solver, bit(rows, "solved_valid")], 2)

    rows = trace[solved + 1 : status + 1]
    search = [bus(rows, it, "searched", after(found, -2)) for it in ("position", "even", "odd")]
    search += [
        bus(rows, "numerator", "searched", after(found, -2)),
        bus(rows, "locator_value", "was_searched", after(found, -1)),
        bit(rows, "roots"),
        bus(rows, "reciprocal", "roots", after(found, 0)),
        bus(rows, "errors", "errors_valid", after(found, 1)),
        bit(rows, "status_valid"),
        bit(rows, "status_failed", "status_valid"),
    ]
    figures["search"] = diagram(rows, search)

    rows = trace[status : end + 2]
    fetched, sent = clocks(trace, "fetched")[0], clocks(trace, "m_axis_tvalid")[0]
    output = [bit(rows, "status_valid"), bit(rows, "read")]
    output += [
        bus(rows, f"stored_{it}", "fetched", after(wrong, fetched)) for it in ("word", "errors")
    ]
    output += [
        bit(rows, "m_axis_tvalid"),
        bus(rows, "m_axis_tdata", "m_axis_tvalid", after(wrong, sent)),
        bit(rows, "m_axis_tlast"),
        bit(rows, "m_axis_tuser"),
        bus(rows, "m_corrected", "m_axis_tlast"),
    ]
    return figures | {"output": diagram(rows, output)}


def pipeline(trace: list[Row], blocks: int) -> dict[str, list[tuple[int, int]]]:
    """For each stage, the first and last clock of each block in it."""
    flags = {"input": "s_axis_tvalid", "syndromes": "beat_valid", "key equation": "running"}
    flags |= {"search": "searched", "output": "m_axis_tvalid"}
    spans = {}
    for stage, flag in flags.items():
        busy = clocks(trace, flag)
        each = len(busy) // blocks
        spans[stage] = [(busy[i], busy[i + each - 1]) for i in range(0, len(busy), each)]
    return spans


def table(heads: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [heads, ["---"] * len(heads), *rows])


def steps_table(trace: list[Row]) -> str:
    starts = [it for it in clocks(trace, "running") if trace[it - 1]["advance"] == "1"]
    rows = []
    for done, clock in enumerate([*starts, *clocks(trace, "solved_valid")]):
        row = trace[clock]
        cells = [f"**{it}**" if 0 <= i <= done else it for i, it in enumerate(symbols(row["d"]))]
        factors = [row["gamma"], row["delta"], "yes" if row["swap"] == "1" else "no"]
        is_step = row["running"] == "1"
        when = f"Before step {done + 1}" if is_step else "At the end"
        rows.append([when, str(clock), *cells, row["slack"], *(factors if is_step else [""] * 3)])
    cell_names = [f"d[{i}]" for i in reversed(range(6))]
    return table(["", "Clock", *cell_names, "slack", "gamma", "delta", "swap"], rows)


def status_table(traces: dict[str, list[Row]]) -> str:
    rows = []
    for name, trace in traces.items():
        (solved,), (end,) = clocks(trace, "solved_valid"), clocks(trace, "m_axis_tlast")
        roots = trace[clocks(trace, "status_valid")[0] - 1]["root_count"]
        message = " ".join(trace[it]["m_axis_tdata"] for it in clocks(trace, "m_axis_tvalid"))
        status = [trace[end]["m_axis_tuser"], trace[end]["m_corrected"]]
        rows.append([name, trace[solved]["solved_degree"], roots, *status, message])
    return table(["Block", "Degree", "Roots", "Failed", "Corrected", "Output"], rows)


def origin_table(traces: dict[str, list[Row]]) -> str:
    rows = []
    for name, trace in traces.items():
        (summed,), (solved,) = clocks(trace, "summed_valid"), clocks(trace, "solved_valid")
        syndromes = ", ".join(trace[summed][f"S{i}"] for i in range(4))
        latency = str(clocks(trace, "m_axis_tvalid")[0])
        rows.append([name, trace[0]["origin"], syndromes, trace[solved]["locator"], latency])
    return table(["Decoder", "`ORIGIN`", "S0 to S3", "Locator, from x² down", "Latency"], rows)


def collect() -> dict[str, dict[str, Any]]:
    trace, failing = spell(simulate()), spell(simulate(f"+block={THREE_ERRORS}"))
    statuses = status_table({"Two errors": trace, "Three errors": failing})
    origins = origin_table({"This page's": trace, "Cut-through": spell(simulate(cut_through=1))})
    return {
        "waveforms": {f"wave-{name}": it for name, it in waveforms(trace).items()},
        "schedules": {"pipeline": pipeline(simulate("+copies=3"), 3)},
        "tables": {"steps": steps_table(trace), "status": statuses, "origin": origins},
    }


if __name__ == "__main__":
    print(json.dumps(collect()))
