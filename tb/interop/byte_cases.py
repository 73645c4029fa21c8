"""Blocks for byte_bench.py, and what the command makes of them."""

import json
import random
import re
from dataclasses import dataclass

from exports import section
from tools import GFEC, attempt, run


@dataclass
class Code:
    name: str
    k: int
    n: int
    m: int
    is_word: bool

    def raw(self, symbols):
        if self.m > 1:
            return b"".join(it.to_bytes(-(-self.m // 8), "little") for it in symbols)
        order = range(8) if "bitorder=lsb" in self.name else range(7, -1, -1)
        rows = (symbols[start : start + 8] for start in range(0, len(symbols), 8))
        return bytes(
            sum(bit << place for bit, place in zip(row, order, strict=False)) for row in rows
        )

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


def decoded(code, block, arguments, folder):
    report = folder / "report"
    options = ["--report", report, *["--keep-parity"] * ("KEEP_PARITY=1" in arguments)]
    out = attempt(GFEC, "decode", code.name, *options, input=block, text=False).stdout
    result = json.loads(report.read_text())
    status = (not result["ok"]) | (min(result["corrected"], 1 if code.is_word else 2**16) << 1)
    if "CUT_THROUGH=1" in arguments and not result["ok"]:
        return {"out": None, "status": 1, "status_mask": 1}
    return {"out": out.hex(), "status": status, "status_mask": 3 if code.is_word else 2**17 - 1}


def job_for(arguments, role, folder, seed, user=0):
    """The first block is whole and clean. `user` is the rate, for a flex core."""
    rng, code = random.Random(seed), code_of(arguments, folder)
    may_shorten = not code.is_word and "CUT_THROUGH=1" not in arguments
    cases = []
    for number in range(12):
        cut = rng.randrange(code.k) if may_shorten and number % 2 else 0
        length = code.k - (cut if code.m > 1 else cut // 8 * 8)
        message = code.raw([rng.randrange(2**code.m) for _ in range(length)])
        block = run(GFEC, "encode", code.name, input=message, text=False)
        if role == "encoder":
            cases.append({"in": message.hex(), "out": block.hex(), "user": user})
            continue
        block = code.damaged(block, length + code.n - code.k, number**2 // 4, rng)
        cases.append({"in": block.hex(), "user": user} | decoded(code, block, arguments, folder))
    clocks = int(re.search(r"^\| (\d+) \|", section(folder, f"x_{role}"), re.MULTILINE)[1])
    strict = section(folder, f"x_{role}_axis")
    latency = int(re.search(r"latency is (\d+)", strict)[1])
    return {"cases": cases, "latency": latency, "clocks": clocks + ("one more clock" in strict)}
