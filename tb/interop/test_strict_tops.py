"""The strict tops carry the bytes of the command's raw files."""

import random

import pytest
from byte_cases import job_for
from exports import export, section, simulate
from tools import GFEC, run


@pytest.mark.parametrize("role", ["encoder", "decoder"])
@pytest.mark.parametrize(
    "arguments",
    [
        "rs:n=30,k=24,m=10 -P LANES=2",
        "rs:n=15,k=11 -P LANES=3 -P KEEP_PARITY=1 -P ID_BITS=2",
        "rs:n=20,k=16,m=8 -P CUT_THROUGH=1 -P BACK_PRESSURE=0",
        "nand-bch4:k=64 -P LANES=8",
        "bch:n=63,t=2 -P LANES=16 -P KEEP_PARITY=1",
        "bch:n=63,t=2,bitorder=lsb -P ID_BITS=2",
        "bch:n=100,t=3 -P LANES=20 -P KEEP_PARITY=1",
        "bch:n=45,t=2 -P LANES=3",
        "pocsag-wire -P LANES=4 -P BACK_PRESSURE=0",
        "hamming:n=31",
        "bch:n=15,t=2 -P CUT_THROUGH=1",
        "secded:k=16,mask=0x2a -P REGISTER_INPUT=0 -P REGISTER_OUTPUT=0",
        "golay",
    ],
)
def test_bytes_are_those_of_raw_files(arguments, role, seed, tmp_path, monkeypatch):
    sources = export(f"{arguments} --core {role}", tmp_path)
    job = job_for(arguments, role, tmp_path, seed)
    simulate("byte_bench", sources, f"x_{role}_axis", job, seed, monkeypatch)


@pytest.mark.parametrize("role", ["encoder", "decoder"])
@pytest.mark.parametrize(
    ("arguments", "user"),
    [("rs:n=15,k=11 -P MAX_PARITY=6 -P LANES=2", 4), ("bch:m=7,k=64,t=2 -P MAX_T=3 -P LANES=8", 2)],
)
def test_a_rate_rides_in_tuser(arguments, user, role, seed, tmp_path, monkeypatch):
    sources = export(f"{arguments} --core {role}", tmp_path)
    job = job_for(arguments, role, tmp_path, seed, user)
    simulate("byte_bench", sources, f"x_{role}_axis", job, seed, monkeypatch)


@pytest.mark.parametrize("role", ["encoder", "decoder"])
@pytest.mark.parametrize("lanes", [3, 8, 16])
def test_the_longest_blocks_of_each_t_end_by_themselves(lanes, role, seed, tmp_path, monkeypatch):
    """The codes have k = 57, 51, 45 and 39, and a message has 3 filler bits as at t = 3."""
    arguments = f"bch:n=63,t=3 -P MAX_T=4 -P LANES={lanes} --core {role}"
    sources = export(arguments, tmp_path)
    job, rng = job_for(arguments, role, tmp_path, seed, 3), random.Random(seed)
    assert "are 61, 53, 45, 45, 37." in section(tmp_path, f"x_{role}_axis")
    for t, bits in ((1, 53), (2, 45), (4, 37)):
        code = f"bch:m=6,k={bits},t={t}"
        message = (rng.getrandbits(bits) << 3).to_bytes(-(-bits // 8))
        block = run(GFEC, "encode", code, input=message, text=False)
        given, due = (message, block) if role == "encoder" else (block, message)
        case = {
            "in": given.hex(),
            "out": due.hex(),
            "user": t,
            "status": 0,
            "status_mask": 2**17 - 1,
        }
        job["cases"] += [case, case | {"is_unmarked": True}, case]
    simulate("byte_bench", sources, f"x_{role}_axis", job, seed, monkeypatch)


def test_either_byte_marks_a_wide_symbol_erased(seed, tmp_path, monkeypatch):
    arguments = "rs:n=12,k=8,m=10 -P ERASURES=1 --core decoder"
    sources = export(arguments, tmp_path)
    job = job_for(arguments, "decoder", tmp_path, seed)
    message = bytes([1, 2] * 8)
    block = bytes(8) + run(GFEC, "encode", "rs:n=12,k=8,m=10", input=message, text=False)[8:]
    flags = [1] * 2 + [2] * 4 + [3] * 2 + [0] * 16
    case = {"in": block.hex(), "user": flags, "out": message.hex(), "status": 4 << 1}
    job["cases"].append(case | {"status_mask": 2**17 - 1})
    simulate("byte_bench", sources, "x_decoder_axis", job, seed, monkeypatch)
