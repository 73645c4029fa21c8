"""Packets for byte_bench.py, and what the command makes of them."""

import json
import random
import re
from dataclasses import dataclass

from exports import section
from tools import GFEC, attempt, run

STATUS = 2**17 - 1  # failed, and the count of corrections


@dataclass
class Code:
    name: str
    k: int
    n: int
    m: int
    is_word: bool

    def size(self, symbols):
        return len(self.raw([0] * symbols))

    def raw(self, symbols):
        if self.m > 1:
            return b"".join(it.to_bytes(-(-self.m // 8), "little") for it in symbols)
        order = range(8) if "bitorder=lsb" in self.name else range(7, -1, -1)
        rows = (symbols[start : start + 8] for start in range(0, len(symbols), 8))
        return bytes(
            sum(bit << place for bit, place in zip(row, order, strict=False)) for row in rows
        )

    def noise(self, length, rng):
        """In the filler bits too."""
        if self.m == 1:
            return rng.randbytes(self.size(length))
        return self.raw([rng.randrange(2**self.m) for _ in range(length)])

    def damaged(self, block, length, count, rng):
        for place in rng.sample(range(length), min(count, length)):
            error = self.raw([rng.randrange(1, 2**self.m) * (i == place) for i in range(length)])
            block = bytes(a ^ b for a, b in zip(block, error, strict=True))
        return block


def code_of(arguments, folder):
    sheet = (folder / "x.md").read_text()
    n, m, k = map(
        int, re.search(r"has (\d+) symbols of (\d+) bits?, of which (\d+)", sheet).groups()
    )
    return Code(arguments.split()[0], k, n, m, "a word to a beat" in sheet)


def pieces(data, size):
    return [data[at : at + size] for at in range(0, len(data), size)]


def encoded(code, packet):
    """The blocks of a packet that is given to the command as one file."""
    out = run(GFEC, "encode", code.name, input=packet, text=False)
    blocks = zip(pieces(packet, code.size(code.k)), pieces(out, code.size(code.n)), strict=True)
    return [{"in": given.hex(), "out": due.hex()} for given, due in blocks]


def decoded(code, packet, arguments, folder):
    """Likewise."""
    report, keeps_parity = folder / "report", "KEEP_PARITY=1" in arguments
    report.unlink(missing_ok=True)
    options = ["--report", report, *["--keep-parity"] * keeps_parity]
    out = attempt(GFEC, "decode", code.name, *options, input=packet, text=False).stdout
    size = code.size(code.n if keeps_parity else code.k)
    blocks = []
    lines = report.read_text().splitlines()
    for given, line in zip(pieces(packet, code.size(code.n)), lines, strict=True):
        result = json.loads(line)
        due, out = (out, b"") if len(blocks) + 1 == len(lines) else (out[:size], out[size:])
        status = (not result["ok"]) | (min(result["corrected"], 1 if code.is_word else 2**16) << 1)
        block = {"in": given.hex(), "out": due.hex(), "status": status}
        block["status_mask"] = 3 if code.is_word else STATUS
        if "CUT_THROUGH=1" in arguments and not result["ok"]:
            block |= {"out": None, "status": 1, "status_mask": 1}
        blocks.append(block)
    return blocks


def packets_for(code, arguments, role, folder, rng):
    """The first is one whole and clean block."""
    is_fixed = "CUT_THROUGH=1" in arguments or (code.is_word and "PACKED=1" in arguments)
    unit = 1 if code.m > 1 else 8
    packets = []
    for number in range(10):
        lengths = [code.k] * (1, 1, 4, 1, 3)[number % 5]
        if not is_fixed and number % 2:
            lengths[-1] -= rng.randrange(code.k) // unit * unit
        data = b"".join(code.raw([rng.randrange(2**code.m) for _ in range(it)]) for it in lengths)
        packets.append(encoded(code, data))
        if role == "encoder":
            continue
        data = b""
        for block, length in zip(packets.pop(), lengths, strict=True):
            errors = rng.randint(0, number)
            data += code.damaged(bytes.fromhex(block["out"]), length + code.n - code.k, errors, rng)
        if not is_fixed and number in (4, 8):  # noise of any length, too short for a message or not
            length = code.n - rng.randrange(code.n) // unit * unit
            data += code.noise(length, rng)
        packets.append(decoded(code, data, arguments, folder))
    return packets


def at_rate(packet, rate):
    return [block | {"rate": rate} for block in packet]


def job_for(arguments, role, folder, seed, rate=0, packets=None):
    """`rate` is for a flex core, as in s_axis_tuser."""
    code = code_of(arguments, folder)
    packets = packets or packets_for(code, arguments, role, folder, random.Random(seed))
    clocks = int(re.search(r"^\| (\d+) \|", section(folder, f"x_{role}"), re.MULTILINE)[1])
    strict = section(folder, f"x_{role}_axis")
    return {
        "packets": [at_rate(it, rate) for it in packets],
        "latency": int(re.search(r"latency is (\d+)", strict)[1]),
        "clocks": clocks + ("one more clock" in strict),
        "is_packed": "PACKED=1" in arguments,
        "is_word": code.is_word,
        "has_marks": role == "decoder" and "ERASURES=1" in arguments,
    }
