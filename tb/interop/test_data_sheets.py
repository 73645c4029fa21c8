"""What a data sheet says is what the simulation does."""

import filecmp
import random
import re

import pytest
from byte_cases import code_of
from exports import export, section, simulate
from tools import GFEC, attempt, run


def coded(verb, code, symbols, *options):
    done = attempt(GFEC, verb, code, "--format", "dec", *options, input=" ".join(map(str, symbols)))
    return [int(it) for it in done.stdout.split()], done.returncode


def hopeless_block(code, codeword, rng):
    """Every second symbol is noise; and one more is wrong, which interleaving can correct."""
    while True:
        block = [
            it ^ (i == 1) if i % 2 else rng.randrange(2**code.m) for i, it in enumerate(codeword)
        ]
        if coded("decode", code.name, block)[1] == 1:
            return block


@pytest.mark.parametrize(
    ("arguments", "role"),
    [
        ("rs:n=15,k=11", "decoder"),
        ("rs:n=15,k=11 -P ERASURES=1 -P KEEP_PARITY=1 -P CUT_THROUGH=1 -P LANES=3", "decoder"),
        ("rs:n=7,k=3,interleave=2 -P BACK_PRESSURE=0", "decoder"),
        ("rs:n=20,k=16,m=10 -P LANES=3 -P BACK_PRESSURE=0", "encoder"),
        ("bch:n=31,t=2 -P LANES=4 -P CUT_THROUGH=1", "decoder"),
        ("rs:n=15,k=11 -P LANES=2 -P FIXED_LENGTH=1 -P EARLY_STATUS=1", "decoder"),
        ("hamming:n=12", "decoder"),
        ("pocsag-wire", "encoder"),
    ],
)
def test_the_claims_hold(arguments, role, seed, tmp_path, monkeypatch):
    sources = export(f"{arguments} --core {role}", tmp_path)
    code = code_of(arguments, tmp_path)
    message = [(i + 1) % 2**code.m for i in range(code.k)]
    job = {"section": section(tmp_path, f"x_{role}"), "message": message}
    job["codeword"] = coded("encode", code.name, message)[0]
    job["short"] = coded("encode", code.name, [1])[0]
    job["hopeless"] = hopeless_block(code, job["codeword"], random.Random(seed))
    job["partly_corrected"] = coded("decode", code.name, job["hopeless"], "--keep-parity")[0]
    simulate("sheet_bench", sources, f"x_{role}", job, seed, monkeypatch)


@pytest.mark.parametrize(
    ("settings", "has_one"), [("LANES=1", True), ("LANES=2", False), ("LANES=2 -P PACKED=1", True)]
)
def test_no_strict_top_takes_a_short_packet_for_a_full_block(settings, has_one, tmp_path):
    export(f"rs:n=15,k=11 --core decoder -P FIXED_LENGTH=1 -P {settings}", tmp_path)
    assert (tmp_path / "x_decoder_axis.v").exists() == has_one
    assert ("has no strict top" in (tmp_path / "x.md").read_text()) != has_one


@pytest.mark.parametrize(
    "arguments",
    ["dmr-header -P LANES=2 -P ID_BITS=3", "linear:g=1101/0111 --core encoder -P REGISTER_INPUT=0"],
)
def test_its_command_makes_it_again(arguments, tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    export(arguments, first)
    second.mkdir()
    sheet = (first / "x.md").read_text()
    assert run(GFEC, "--version").strip() in sheet
    command = re.search(r"^    gfec (.*)", sheet, re.MULTILINE)[1]
    run("sh", "-c", f'"$0" {command}', GFEC, cwd=second)
    assert filecmp.cmp(first / "x.files", second / "x.files", shallow=False)
