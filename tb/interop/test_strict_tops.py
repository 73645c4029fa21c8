"""The strict tops take any packet, and carry the bytes of the command's raw files."""

import random
from dataclasses import replace

import pytest
from byte_cases import STATUS, at_rate, code_of, decoded, encoded, job_for, packets_for
from exports import export, section, simulate
from tools import GFEC, attempt, run

ROLES = pytest.mark.parametrize("role", ["encoder", "decoder"])
# A shortened Hamming code with k = 18, as [I | P].
G = [f"{1 << 17 - i:018b}{it:05b}" for i, it in enumerate([n for n in range(24) if n & n - 1])]


@pytest.fixture
def bench(seed, tmp_path, monkeypatch):
    """Exports a core, and runs the usual packets through it, and those that `more` makes."""

    def run_it(arguments, role, rate=0, more=lambda code: [], only=None):
        sources = export(f"{arguments} --core {role}", tmp_path)
        code = code_of(arguments, tmp_path)
        job = job_for(arguments, role, tmp_path, seed, rate, only and only(code))
        job["packets"] += more(code)
        simulate("byte_bench", sources, f"x_{role}_axis", job, seed, monkeypatch)

    return run_it


def good(given, due, corrected=0):
    return {"in": given.hex(), "out": due.hex(), "status": corrected << 1, "status_mask": STATUS}


def flagged(given, due):
    return {"in": given.hex(), "out": due.hex(), "status": 1, "status_mask": 3}


@ROLES
@pytest.mark.parametrize(
    "arguments",
    [
        "rs:n=30,k=24,m=10 -P LANES=4",
        "rs:n=9,k=5,m=9",
        "rs:n=15,k=11 -P LANES=3 -P KEEP_PARITY=1 -P ID_BITS=2",
        "rs:n=7,k=3 -P LANES=16 -P ID_BITS=2",
        "rs:n=7,k=5,interleave=2,mask=ones -P LANES=4 -P BACK_PRESSURE=0",
        "rs:n=20,k=16,m=8 -P CUT_THROUGH=1 -P BACK_PRESSURE=0",
        "nand-bch4:k=64 -P LANES=8",
        "bch:n=63,t=2 -P LANES=24 -P KEEP_PARITY=1",
        "bch:n=63,t=2,bitorder=lsb -P ID_BITS=2",
        "bch:n=100,t=3 -P LANES=20 -P KEEP_PARITY=1",
        "bch:n=45,t=2 -P LANES=3",
        "pocsag-wire -P LANES=4 -P BACK_PRESSURE=0",
        "hamming:n=31",
        "bch:n=15,t=2 -P CUT_THROUGH=1",
        "secded:k=20,mask=0x3c0002a -P REGISTER_INPUT=0 -P REGISTER_OUTPUT=0",
        "secded:k=64,bitorder=lsb",
        "secded:k=4",
        "golay",
        "rs:n=30,k=24,m=10 -P LANES=4 -P ID_BITS=2 -P PACKED=1",
        "bch:n=63,t=2 -P LANES=24 -P PACKED=1",
        "bch:n=45,t=2 -P LANES=3 -P PACKED=1",
        "secded:k=20 -P PACKED=1",
    ],
)
def test_bytes_are_those_of_raw_files(arguments, role, bench):
    bench(arguments, role)


def test_a_dma_packet_of_four_ccsds_messages(bench):
    def packets(code):
        data = random.Random(1).randbytes(892)
        return [encoded(code, data[:223]), encoded(code, data)]

    bench("ccsds -P LANES=4", "encoder", only=packets)


@ROLES
@pytest.mark.parametrize(
    ("arguments", "rate", "others"),
    [
        (
            "rs:n=15,k=11 -P MAX_PARITY=6 -P LANES=4 -P ID_BITS=2",
            4,
            {2: "rs:n=15,k=13", 6: "rs:n=15,k=9", 300: "rs:n=15,k=9"},
        ),
        (
            "rs:n=7,k=3,m=9,interleave=2 -P MAX_PARITY=5 -P LANES=2 -P ERASURES=1",
            4,
            {
                5 + (2 << 9): "rs:n=5,k=2,m=9,interleave=2,puncture=2",
                3 + (1 << 9): "rs:n=6,k=4,m=9,interleave=2,puncture=1",
            },
        ),
        (
            "rs:n=15,k=11 -P MAX_PARITY=6 -P LANES=4 -P ID_BITS=2 -P PACKED=1",
            4,
            {2: "rs:n=15,k=13"},
        ),
        ("bch:m=7,k=64,t=2 -P MAX_T=3 -P LANES=8", 2, {}),
    ],
)
def test_each_block_of_a_packet_has_its_rate(arguments, rate, others, role, bench, seed, tmp_path):
    def mixed(own):
        rng, blocks = random.Random(seed), []
        for other, name in others.items():
            sizes = dict(it.split("=") for it in name[3:].split(","))
            n, k = (int(sizes[it]) * int(sizes.get("interleave", 1)) for it in "nk")
            packets = packets_for(replace(own, name=name, n=n, k=k), arguments, role, tmp_path, rng)
            blocks += at_rate(packets[2], other)
        return [rng.sample(blocks, len(blocks))] if blocks else []

    bench(arguments, role, rate, mixed)


@ROLES
@pytest.mark.parametrize("packed", [0, 1])
@pytest.mark.parametrize("lanes", [3, 24])
def test_the_longest_blocks_of_each_t_end_by_themselves(lanes, packed, role, bench, seed, tmp_path):
    """The codes have k = 57, 51, 45 and 39, and a message has 3 filler bits as at t = 3."""

    def longest(_):
        assert "are 61, 53, 45, 45, 37." in section(tmp_path, f"x_{role}_axis")
        rng, blocks = random.Random(seed), []
        for t, bits in ((1, 53), (2, 45), (4, 37)):
            message = (rng.getrandbits(bits) << 3).to_bytes(-(-bits // 8))
            block = run(GFEC, "encode", f"bch:m=6,k={bits},t={t}", input=message, text=False)
            blocks += at_rate(
                [good(message, block) if role == "encoder" else good(block, message)], t
            )
        return [blocks * 2, *([it] for it in blocks)]

    bench(f"bch:n=63,t=3 -P MAX_T=4 -P LANES={lanes} -P PACKED={packed}", role, 3, longest)


@pytest.mark.parametrize("settings", ["-P LANES=5", "-P PACKED=1"])
def test_either_byte_marks_a_wide_symbol_erased(settings, bench):
    def marked(code):
        message = bytes([1, 2] * 8)
        block = bytes(8) + run(GFEC, "encode", code.name, input=message, text=False)[8:]
        return [[good(block, message, 4) | {"marks": [0, 3, 5, 6, 7]}] * 3]

    bench(f"rs:n=12,k=8,m=10 -P ERASURES=1 {settings}", "decoder", more=marked)


@ROLES
@pytest.mark.parametrize("settings", ["-P LANES=1", "-P LANES=3 -P ERASURES=1"])
def test_half_a_symbol_at_the_end(settings, role, bench, tmp_path):
    """An encoder pads it. A decoder sends it on its own, flagged, after the whole symbols."""

    def halves(code):
        packets, data = [], bytes([7, 1] * 10)
        for size in range(0, len(data), 2):
            if role == "encoder":
                *blocks, last = encoded(code, data[:size] + b"\xa5\0")
                packets.append([*blocks, last | {"in": last["in"][:-2]}])
            else:
                blocks = decoded(code, data[:size], "", tmp_path) if size else []
                packets.append([*blocks, flagged(b"\xa5", b"\xa5\0")])
        return packets

    bench(f"rs:n=7,k=5,m=10 {settings}", role, more=halves)


def linear(rows):
    return "linear:g=" + "/".join(rows)


@ROLES
@pytest.mark.parametrize(
    "name",
    [
        "cyclic:n=18,gen=0x1d7,extend=1,mask=0x2bcde",
        "cyclic:n=17,gen=0x1d7,systematic=0",
        "golay:k=8",  # a runt may fill two beats
        "hamming:n=31,systematic=0,mask=0x40000001",
        pytest.param(linear(it[18:] + it[:18] for it in G), id="parity first"),
        pytest.param(linear(it[::2] + it[1::2] for it in G) + ",mask=0x3005", id="scattered"),
    ],
)
def test_short_words_of_every_length(name, role, bench, seed, tmp_path):
    """A decoder gets noise, so that it would often correct a bit that was never sent."""

    def short(code):
        rng, full = random.Random(seed), code.k if role == "encoder" else code.n
        lengths = list(range(full - 8, 0, -8)) * 8
        if role == "decoder":
            return [decoded(code, code.noise(it, rng), "", tmp_path) for it in lengths]
        return [encoded(code, code.raw(rng.choices((0, 1), k=it))) for it in lengths]

    bench(name, role, more=short)


@ROLES
def test_a_short_word_of_a_code_that_has_none(role, bench, tmp_path):
    rows = [f"{int(it, 2) ^ int(G[i - 1], 2) * (i > 0):023b}" for i, it in enumerate(G)]
    rows[0] = f"{int(G[0], 2) ^ int(G[1], 2) ^ int(G[17], 2):023b}"

    def packets(code):
        assert attempt(GFEC, "encode", code.name, input=b"\x40", text=False).returncode == 2
        message = b"\0\xa5\x40"
        (word,) = encoded(code, message)
        if role == "encoder":
            return [[word], [word, word | {"in": message[1:].hex()}]]
        whole = decoded(code, bytes.fromhex(word["out"]), "", tmp_path)
        return [whole, [*whole, flagged(message[1:], message[1:])]]

    bench(linear(rows), role, only=packets)
