"""The properties of tb/formal: Yosys makes the circuit, and its ABC back end proves or refutes."""

import re
import shutil

import pytest
from tools import ROOT, RTL, RTL_FILES, run

FORMAL = ROOT / "tb/formal"
UNBOUNDED = "scleanup; pdr"
# Parity is hard for SAT and easy for BDDs.
COMBINATIONAL = "collapse; strash; dprove"


def bounded(clocks):
    return f"bmc3 -F {clocks}"


def stream(core, quick=False, **parameters):
    return pytest.param(
        "stream", {"CORE": f'"{core}"'} | parameters, UNBOUNDED, marks=[pytest.mark.quick] * quick
    )


PROOFS = [
    pytest.param("field", {"M": 4, "POLY": 0x13}, COMBINATIONAL, marks=pytest.mark.quick),
    ("field", {"M": 8, "POLY": 0x11D}, COMBINATIONAL),
    ("field", {"M": 8, "POLY": 0x187}, COMBINATIONAL),
    # The inverter has no feedback, so its depth in clocks covers all time.
    ("field", {"M": 8, "POLY": 0x11D, "INVERSE": 1}, bounded(4)),
    ("field", {"M": 11, "POLY": 0x805, "INVERSE": 1}, bounded(8)),
    *[
        ("secded", {"K": k, "N": n, "ANY_WORD": way}, COMBINATIONAL)
        for k, n in ((8, 13), (32, 39), (64, 72))
        for way in (0, 1)
    ],
    stream("rs_encoder", quick=True, LANES=2),
    stream("rs_encoder"),
    stream("bch_encoder", LANES=3),
    stream("rs_decoder"),
    stream("rs_decoder", LANES=2, CUT_THROUGH=1),
    stream("rs_decoder", INTERLEAVE=2),
    stream("bch_decoder", LANES=2),
    stream("hamming_decoder"),
    ("repair", {}, f"frames -i -F 39; orpos; strash; dc2; {COMBINATIONAL}"),
]


def check(name, parameters, engine, folder):
    """ABC's last words on the circuit."""
    top = f"{name}_properties"
    settings = " ".join(f"-set {key} {value}" for key, value in parameters.items())
    script = (
        f"read_verilog -defer -sv -formal -I. {' '.join(RTL_FILES)} {top}.sv buffer_properties.sv; "
        f"chparam {settings} {top}; prep -flatten -top {top}; memory_map; opt -keepdc -fast; "
        "setundef -undriven -zero; techmap; opt -keepdc -fast; dffunmap; setundef -anyseq; "
        "delete -output; aigmap; opt_clean; write_aiger -zinit -L circuit.aig"
    )
    run("yosys", "-q", "-p", script, cwd=folder)
    return run("yosys-abc", "-c", f"read circuit.aig; fold; strash; orpos; {engine}", cwd=folder)[
        -600:
    ]


@pytest.mark.parametrize(
    ("name", "parameters", "engine"),
    PROOFS,
    ids=lambda value: re.sub(r"\W+", "_", str(value)).strip("_"),
)
def test_property(name, parameters, engine, tmp_path):
    shutil.copytree(RTL, tmp_path, dirs_exist_ok=True)
    shutil.copytree(FORMAL, tmp_path, dirs_exist_ok=True)
    # This Yosys has no `bind`.
    level = tmp_path / "stream/gfec_level.v"
    level.write_text(
        level.read_text().replace("endmodule", "buffer_properties #(DEPTH) bound (.*);\nendmodule")
    )

    verdict = check(name, parameters, engine, tmp_path)
    assert re.search(
        r"Property proved|are equivalent|UNSATISFIABLE|No output asserted in|Explored all", verdict
    ), verdict
    covers = set(re.findall(r"`COVER\((\d+)", (FORMAL / f"{name}_properties.sv").read_text()))
    assert covers
    for cover in covers:
        assert "was asserted in frame" in check(
            name, parameters | {"COVER": cover}, bounded(120), tmp_path
        )
