"""The cores as weaker tools see them: no `initial` blocks, and no loop of over 2000 rounds."""

import os
import re
import shutil

import pyslang
import pytest
from tools import GFEC, RTL, TOOLS, attempt, elaborate, run

MOST_ROUNDS = 2000
COUNTING_LOOP = r"for \((\w+) = ([^;]+); ([^;]+); (\1 = \1 [+-] (\w+))\)"
# These halve, double or divide their variable, or jump to the next of at most 1024 values.
SHORT_LOOPS = (
    "for (distance = 1",
    "for (gf_rest =",
    "for (gf_y =",
    "for (parity_place =",
    "for (size_rest =",
    "for (step = most / 2",
    "for (table_start =",
    "for (table_step = 1",
    "while (!hsiao",
    "while (h_value",
)


def without_start_values(text):
    """Blanks out `initial` blocks, and the values in declarations like `reg a = 1`."""
    kinds = pyslang.SyntaxKind
    text = re.sub(r"`include.*", lambda match: f"/*{match[0]}*/", text)
    doomed = []

    def find(node):
        if node.kind == kinds.InitialBlock:
            doomed.append(node.sourceRange)
        elif node.kind == kinds.DataDeclaration:
            for declarator in node.declarators:
                if getattr(declarator, "initializer", None):
                    doomed.append(declarator.initializer.sourceRange)

    pyslang.SyntaxTree.fromText(text).root.visit(find)
    for place in doomed:
        start, end = place.start.offset, place.end.offset
        text = text[:start] + " " * (end - start) + text[end:]
    return re.sub(r"/\*(`include.*)\*/", r"\1", text)


def with_capped_loops(text):
    """A capped loop ends early, in silence."""

    def cap(match):
        name, first, condition, step, stride = match.groups()
        span = f"{MOST_ROUNDS} * {stride}"
        within = f"{name} < ({first}) + {span} && {name} > ({first}) - {span}"
        return f"for ({name} = {first}; ({condition}) && {within}; {step})"

    others = re.sub(COUNTING_LOOP, "", re.sub("//.*", "", text))
    for loop in re.findall(r"\b(?:for|while|repeat) \(.*", others):
        assert loop.startswith(SHORT_LOOPS), loop
    return re.sub(COUNTING_LOOP, cap, text)


def weakened(folder, plant=("gfec.f", "", "")):
    rtl = shutil.copytree(RTL, folder / "rtl")
    file, old, new = plant
    assert old in (rtl / file).read_text()
    (rtl / file).write_text((rtl / file).read_text().replace(old, new))
    for path in rtl.glob("**/*.v*"):
        path.write_text(with_capped_loops(without_start_values(path.read_text())))
    return rtl


def verify(arguments, rtl, env):
    words = [*arguments.split(), "--rtl", rtl, "--blocks", 100]
    return attempt(GFEC, "verify", *words, env=env)


@pytest.mark.quick
def test_the_sources_have_no_start_values():
    for path in RTL.glob("**/*.v*"):
        assert without_start_values(path.read_text()) == path.read_text(), path


@pytest.mark.quick
def test_the_sources_leave_the_default_net_type_alone():
    for path in RTL.glob("**/*.v*"):
        assert "default_nettype" not in path.read_text(), path


@pytest.mark.quick
@pytest.mark.parametrize("tool", TOOLS)
def test_an_undeclared_net_is_an_error(tool, tmp_path):
    """The net is legal Verilog, and a tool would at most warn of it."""
    rtl = shutil.copytree(RTL, tmp_path / "rtl")
    skid = rtl / "prim/gfec_skid.v"
    skid.write_text(skid.read_text().replace("endmodule", "assign stray = clk;\nendmodule"))
    done = elaborate(tool, "gfec_ccsds_randomiser", {}, env=os.environ | {"RTL": str(rtl)})
    assert done.returncode != 0
    assert re.search("error.*stray", done.stdout + done.stderr, re.IGNORECASE)


@pytest.mark.parametrize(
    "arguments",
    [
        pytest.param("dvb --core decoder", marks=pytest.mark.quick),
        pytest.param("golay --core decoder", marks=pytest.mark.quick),
        *[f"rs:m={m},n=7,k=3" for m in range(3, 12)],
        "rs:m=16,n=140,k=10 -P ERASURES=1 --core decoder",  # sums of more than 2000 bits
        "rs:m=9,n=257,k=1,interleave=16 --core encoder",  # a register of 4096 symbols
        "rs:m=8,n=50,k=42,interleave=2 -P LANES=10",
        "bch:m=16,n=1100,t=64",
        "rs:m=9,n=257,k=1 -P MAX_PARITY=256 -P ID_BITS=2 -P COUNTER_BITS=4 -P HISTOGRAM_BINS=508",
        "bch:n=63,t=4 -P MAX_T=4 -P LANES=3",
        "hamming:n=65535",
        "cyclic:n=63,gen=0x1539",
        "secded:k=256",
    ],
)
def test_cores_need_neither(arguments, tmp_path, scratch_cache):
    done = verify(arguments, weakened(tmp_path), scratch_cache)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(
    "new",
    [
        "reg live; initial live = 1; reg [7:0] ones = 255; assign s_ready = live && &ones && ",
        "reg [7:0] ones = 255; assign s_ready = &ones && ",
        "function integer rounds(input integer n); integer i; "
        "for (i = 0; i < n; i = i + 1) rounds = i; endfunction "
        "assign s_ready = rounds(2048) == 2047 && ",
    ],
    ids=["initial", "declaration", "loop"],
)
def test_a_core_that_needs_one_is_caught(new, tmp_path, scratch_cache):
    old = "assign s_ready = moving"
    plant = ("stream/gfec_framer.v", old, f"{new}moving")
    arguments = "hamming:n=7 --core encoder"
    assert verify(arguments, weakened(tmp_path, plant), scratch_cache).returncode == 1
    whole = shutil.copytree(RTL, tmp_path / "whole")
    (whole / plant[0]).write_text((RTL / plant[0]).read_text().replace(*plant[1:]))
    run(GFEC, "verify", *arguments.split(), "--rtl", whole, env=scratch_cache)
