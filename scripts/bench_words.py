"""The tables of the word-wide cores."""

import json
import math

from bench_common import GFEC, Row, clock_rate, output_of, synthesise, table

FLAGS_ONLY = "--open out_codeword --open out_syndrome --open out_count"
DATA_ONLY = f"{FLAGS_ONLY} --open out_corrected --open out_uncorrectable"
MIDDLE = "-P STAGES=1 -P FIRST_CUT=1"
LIBERTY = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib"

# Each group: our decoders, their open ports, and the baselines as (name, stages, cells, MHz).
# Ratios are to the group's first baseline. docs/performance.md credits them.
Baseline = tuple[str, int, int, float]
GROUPS: list[tuple[list[str], str, list[Baseline]]] = [
    (["dected:k=32"], FLAGS_ONLY,
     [("freecores, DEC", 0, 1621, 59), ("trial design A", 0, 363, 78)]),
    (["dected"], FLAGS_ONLY, [("trial design B", 0, 676, 43), ("trial design A", 0, 769, 61)]),
    (["dected -P STAGES=1", f"dected {MIDDLE}"], FLAGS_ONLY,
     [("trial design B", 1, 769, 75), ("trial design A", 1, 809, 107)]),
    (["dected:k=128"], FLAGS_ONLY, [("trial design B", 0, 1323, 34)]),
    (["dected:k=256"], FLAGS_ONLY, [("trial design B", 0, 2397, 29)]),
    (["chipkill-ddr5"], FLAGS_ONLY,
     [("trial design C", 0, 294, 99), ("ECC-exercise", 0, 894, 41)]),
    (["chipkill-ddr4"], FLAGS_ONLY, [("trial design C", 0, 558, 78)]),
    (["rs:n=86,k=84,m=8,fcr=0"], FLAGS_ONLY, [("trial design C", 0, 2681, 53)]),
    (["rs:n=31,k=29,fcr=0"], DATA_ONLY,
     [("lpGBT-FPGA", 0, 558, 61), ("trial design C", 0, 603, 96)]),
    (["rs:n=15,k=13,fcr=0"], DATA_ONLY,
     [("lpGBT-FPGA", 0, 200, 102), ("trial design C", 0, 208, 120)]),
    (["rs:n=15,k=11"], FLAGS_ONLY, [("trial design D", 0, 521, 49), ("GBT-FPGA", 0, 856, 27)]),
    (["rs:n=15,k=11 -P STAGES=1", f"rs:n=15,k=11 {MIDDLE}"], FLAGS_ONLY,
     [("trial design D", 1, 544, 82)]),
    (["chipkill-ddr4-lockstep -P STAGES=1", f"chipkill-ddr4-lockstep {MIDDLE}"], FLAGS_ONLY,
     [("trial design D", 1, 3025, 56)]),
    (["chipkill-ddr4-lockstep -P STAGES=3"], FLAGS_ONLY, [("trial design D", 3, 3463, 85)]),
]  # fmt: skip

MEMORY_CODES = [
    "secded:k=64",
    "dected",
    "chipkill-ddr5",
    "secded:k=128",
    "dected:k=128",
    "chipkill-ddr4",
    "chipkill-ddr4-lockstep -P STAGES=1 -P FIRST_CUT=1",
]


def word_run(code: str, open_ports: str) -> str:
    # The SECDED decoder has only one of those ports.
    ports = "--open out_syndrome" if code.startswith("secded") else open_ports
    return f"{code} -P WORD=1 {ports}"


def words_table() -> str:
    runs = [word_run(code, ports) for codes, ports, _ in GROUPS for code in codes]
    reports = iter(synthesise([f"{it} --seeds 3" for it in runs]))
    rows: list[Row] = []
    for codes, ports, baselines in GROUPS:
        first = baselines[0][3] / baselines[0][2]
        for code, report in zip(codes, reports, strict=False):
            name = f"`{code}`{', without flags' * (ports == DATA_ONLY)}"
            ratio = f"**{report['mhz'] / report['cells'] / first:.2f}**"
            rows.append([name, report["latency"] - 2, report["cells"], clock_rate(report), ratio])
        rows += [
            [f"Baseline: {name}", stages, cells, mhz, f"{mhz / cells / first:.2f}"]
            for name, stages, cells, mhz in baselines
        ]
    return table(["Decoder", "Stages", "iCE40 cells", "MHz", "MHz per cell, relative"], rows)


def strength_of(code: str) -> Row:
    """A word of noise passes if it lies within t of a codeword."""
    facts = json.loads(output_of(GFEC, "info", code.split()[0], "--p", "1e-6", "--json"))
    n, k, t = (facts[key] for key in "nkt")
    m = facts["m"] if facts["family"] == "rs" else 1
    near = sum(math.comb(n, errors) * (2**m - 1) ** errors for errors in range(t + 1))
    return [
        f"{k * m} + {(n - k) * m}",
        f"{(n - k) / k:.1%}",
        f"{near / 2 ** (m * (n - k)):.1%}",
        f"{facts['chances']['failed']:.0e}",
        f"{facts['chances']['miscorrected']:.0e}",
    ]


def memory_codes_table() -> str:
    runs = [word_run(code, FLAGS_ONLY) for code in MEMORY_CODES]
    on_ice40 = synthesise([f"{it} --seeds 3" for it in runs])
    bare = "-P REGISTER_INPUT=0 -P REGISTER_OUTPUT=0"
    in_cells = synthesise([f"{it} {bare} --target asic --liberty {LIBERTY}" for it in runs])
    rows = [
        [
            f"`{code}`",
            *strength_of(code),
            fpga["cells"],
            f"{fpga['mhz']:.0f}",
            f"{asic['area'] / 1e6:.3f}",
            f"{asic['delay_ns']:.1f}",
        ]
        for code, fpga, asic in zip(MEMORY_CODES, on_ice40, in_cells, strict=True)
    ]
    heads = ["Code", "Bits", "Overhead", "Noise passes", "Flagged", "Miscorrected"]
    return table([*heads, "iCE40 cells", "MHz", "ASIC mm²", "ns"], rows)
