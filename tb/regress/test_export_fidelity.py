"""Users ship an export, while the proofs and the figures are the library's. The two must agree."""

import json
import re
import shutil
from collections import Counter

import pytest
from configurations import FAMILIES
from elaborated import elaborate, modules
from test_exports import EXPORTS, export, random_export
from tools import GFEC, RTL, RTL_FILES, attempt, numbers, run

TOPS = ["x_encoder_axis", "x_decoder_axis"]
SMALL = [
    "hamming:n=7",
    "rs:n=7,k=3",
    "rs:n=15,k=11 -P ERASURES=1 -P LANES=2",
    "rs:n=15,k=11 -P CUT_THROUGH=1 -P BACK_PRESSURE=0",
    "rs:n=7,k=5,interleave=2",
    "rs:n=7,k=3 -P MAX_PARITY=4 -P ID_BITS=2 -P COUNTER_BITS=4",
    "bch:n=15,t=2 -P LANES=3",
    "bch:n=15,t=2 -P MAX_T=2",
    "cyclic:n=15,gen=0x1d1",
    pytest.param("secded:k=8", marks=pytest.mark.quick),
]


def library(arguments, folder):
    """The library's modules as they are, under the export's tops. A macro that gfec cannot work out
    makes it write those."""
    rtl = shutil.copytree(RTL, folder / "rtl")
    for file in RTL_FILES:
        (rtl / file).write_text("`define AS_IT_IS\n" + (RTL / file).read_text())
    done = attempt(GFEC, "export", *arguments, "--rtl", rtl, "--name", "x", "-o", folder)
    assert done.returncode == 0 and "every module" in done.stderr, done.stderr
    return [folder / file for file in (folder / "x.f").read_text().split()]


def both(arguments, folder):
    ours = [folder / "export" / file for file in export(arguments, folder / "export")]
    return ours, library(arguments, folder / "library")


def assert_same_constants(ours, theirs, top):
    compilations = [elaborate(files, top) for files in (ours, theirs)]
    trees = [modules(it.getRoot().topInstances[0]) for it in compilations]
    for exported, original in zip(*trees, strict=True):
        assert exported.constants <= original.constants, original.path
        for item, due in zip(exported.items, original.items, strict=True):
            assert item == due, original.path


@pytest.mark.parametrize(
    "arguments", [pytest.param("secded:k=8", marks=pytest.mark.quick), *EXPORTS]
)
def test_every_constant_is_slangs(arguments, tmp_path):
    ours, theirs = both(arguments.split(), tmp_path)
    for top in TOPS:
        assert_same_constants(ours, theirs, top)


@pytest.mark.parametrize("number", numbers(len(FAMILIES), quick=0))
def test_every_constant_of_a_random_export_is_slangs(number, seed, tmp_path):
    arguments, role = random_export(number, seed)
    ours, theirs = both(arguments, tmp_path)
    has_strict_top = any(file.name == f"x_{role}_axis.v" for file in ours)
    assert_same_constants(ours, theirs, f"x_{role}{'_axis' * has_strict_top}")


def yosys(files, top, commands):
    names = " ".join(file.name for file in files)
    script = f"read_verilog -defer {names}; hierarchy -check -top {top}; {commands}"
    run("yosys", "-q", "-p", script, cwd=files[0].parent)


def is_equivalent(ours, theirs, top):
    """For all inputs and for all time, from registers of zeros. Nothing is optimised first, which
    could settle an undefined bit in two ways."""
    gates = "proc; flatten; memory_collect; memory_map; techmap; dffunmap; setundef -undriven -zero"
    for files in (ours, theirs):
        yosys(files, top, f"{gates}; aigmap; opt_clean; setundef -zero -init; write_aiger top.aig")
    folder = ours[0].parent.parent
    text = run("yosys-abc", "-c", "miter -n export/top.aig library/top.aig; dprove", cwd=folder)
    answer = re.search("Networks are (equivalent|not equivalent)", text, re.IGNORECASE)
    assert answer, text
    return answer[1] == "equivalent"


@pytest.mark.parametrize("arguments", SMALL)
def test_a_small_export_is_equivalent_to_the_library(arguments, tmp_path):
    ours, theirs = both(arguments.split(), tmp_path)
    for top in TOPS:
        assert is_equivalent(ours, theirs, top)


@pytest.mark.parametrize(
    "constant", [r" UNCORRECTABLE = \d+'h\w+", r"data & \d+'h\w+"], ids=["named", "folded"]
)
def test_one_wrong_bit_fails_both_checks(constant, tmp_path):
    ours, theirs = both(["secded:k=8"], tmp_path)
    path = tmp_path / "export/x_decoder.v"
    text = path.read_text()
    end = re.search(constant, text).end()
    path.write_text(f"{text[: end - 1]}{int(text[end - 1], 16) ^ 1:x}{text[end:]}")
    assert not is_equivalent(ours, theirs, "x_decoder_axis")
    with pytest.raises(AssertionError):
        assert_same_constants(ours, theirs, "x_decoder_axis")


def area(files, top):
    yosys(files, top, f"synth_ice40 -top {top}; write_json top.json")
    cells = json.loads((files[0].parent / "top.json").read_text())["modules"][top]["cells"]
    return Counter(cell["type"][:6] for cell in cells.values())


@pytest.mark.parametrize(
    "arguments", ["dvb", "rs:n=15,k=11,interleave=2", "nand-bch4:k=128 -P LANES=8", *SMALL[1:3]]
)
def test_an_export_is_as_small_as_the_library(arguments, tmp_path, record_property):
    exported, original = (area(files, "x_decoder") for files in both(arguments.split(), tmp_path))
    record_property("cells", [dict(exported), dict(original)])
    assert (exported["SB_DFF"], exported["SB_RAM"]) == (original["SB_DFF"], original["SB_RAM"])
    # Other names give ABC the gates in another order.
    assert 0 < exported["SB_LUT"] <= 1.03 * original["SB_LUT"]
