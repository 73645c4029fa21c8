"""Small faults in the RTL, and the runs that should notice each."""

import random
import re
from dataclasses import dataclass
from pathlib import Path

from tools import RTL

FAULTS = [
    (r" && ", " || "), (r" \|\| ", " && "), (r" == ", " != "), (r" != ", " == "),
    (r" \+ ", " - "), (r" - ", " + "), (r" \^ ", " | "), (r" & ", " | "), (r" \| ", " & "),
    (r" << ", " >> "), (r" >> ", " << "), (r" > ", " >= "), (r" < ", " <= "),
    (r"!(?=[\w(])", ""), (r"~(?=[\w({])", ""), (r"1'b1", "1'b0"), (r"1'b0", "1'b1"),
    (r"\brst \|\| ", ""), (r"!rst && ", ""), (r"\.rst\(rst\)", ".rst(1'b0)"),
]  # fmt: skip

# Tried in order until one fails. A run is skipped if its core does not hold the mutated file.
RUNS = [
    "rs:n=15,k=10,fcr=3 --core decoder -P LANES=3 -P ERASURES=1",
    "rs:n=15,k=11 --core decoder",
    "rs:n=7,k=3,interleave=3 --core decoder",
    "rs:n=15,k=10,fcr=3 --core encoder -P LANES=3",
    "rs:n=7,k=3,interleave=2 --core encoder",
    "bch:n=45,t=4,flash=1 --core decoder -P LANES=2",
    "bch:n=45,t=5,flash=1 --core encoder -P LANES=8",
    "secded:k=21 --core decoder",
    "secded:k=64 --core encoder",
    "cyclic:n=15,gen=0x1d1,systematic=0 --core decoder",
    "linear:h=1101100/0110010/1100001 --core decoder",
    "linear:g=1101/0111 --core encoder",
    "hamming:n=12 --core decoder",
    "hamming:n=12 --core encoder",
    "rs:n=7,k=4 --core decoder -P LANES=4 -P CUT_THROUGH=1 -P KEEP_PARITY=1",
    "bch:n=15,k=7 --core decoder -P LANES=8 -P CUT_THROUGH=1",
    "ccsds:n=12,k=8 --core decoder",
    "rs:n=9,k=7,m=12 --core decoder",
]

# These have no `gfec verify`, so their own tests judge them.
UNIT_TESTS = {
    "gfec_lfsr": "Lfsr.*",
    "gfec_gf_lfsr": "Lfsr.*",
    "gfec_ccsds_randomiser": "Randomiser.Core*",
}


@dataclass(frozen=True)
class Mutant:
    file: str
    line: int
    text: str

    def __str__(self):
        return f"{self.file}: {self.text.strip()}"

    def apply(self, rtl):
        lines = (RTL / self.file).read_text().splitlines()
        lines[self.line] = self.text
        (rtl / self.file).write_text("\n".join(lines) + "\n")

    def runs(self):
        wanted = users_of(Path(self.file).name)
        for run in RUNS:
            family = re.match(r"\w+", run)[0]
            family = {"ccsds": "rs", "cyclic": "linear"}.get(family, family)
            if f"gfec_{family}_{run.split()[2]}.v" in wanted:
                yield run.split()


def users_of(name):
    """This file, and all that include or instantiate it, directly or not."""
    users = {name}
    for path in RTL.glob("**/*.v*"):
        code = re.sub(r"//.*", "", path.read_text())
        if path.name != name and re.search(rf"\b{name.removesuffix('.v')}\b", code):
            users |= users_of(path.name)
    return users


def all_mutants(seed):
    """In seeded order. The rules that only refuse parameters have tests of their own."""
    mutants = []
    for path in sorted(RTL.glob("**/*.v*")):
        if "rules" in path.name or "rank" in path.name:
            continue
        for number, line in enumerate(path.read_text().splitlines()):
            code = line.partition("//")[0]
            if re.search(r"^\s*(input|output|parameter|wire unused)|g_bad|g_too|SIZES_OK", code):
                continue
            for pattern, fault in FAULTS:
                for match in re.finditer(pattern, code):
                    text = code[: match.start()] + fault + code[match.end() :]
                    mutants.append(Mutant(str(path.relative_to(RTL)), number, text))
    random.Random(seed).shuffle(mutants)
    return mutants
