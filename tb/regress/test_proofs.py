"""The properties of tb/formal: Yosys makes the circuit, and its ABC back end proves or refutes."""

import re
import shutil
from dataclasses import dataclass, field, replace

import pytest
from tools import ROOT, RTL, RTL_FILES, run

UNBOUNDED = "orpos; scleanup; scorr; dc2; pdr -nct"
SEARCH = "orpos; bmc3 -F 120"
# Parity is hard for SAT and easy for BDDs.
COMBINATIONAL = "orpos; collapse; strash; dprove"
BOUND_REACHED = r"No output asserted in \d+ frames\. Resource limit reached \(conf"
PROVED = rf"Property proved|UNSATISFIABLE|{BOUND_REACHED}"
REFUTED = r"was asserted in frame|\bSATISFIABLE"
# The modules that have properties of their own, and the parameters that those take.
BOUND = {
    "occupancy": "#(DEPTH)",
    "ram": "#(DEPTH)",
    "bank_buffer": "#(WORD_BANKS)",
    "correction_store": "#(BANK_BITS, INDEX_BITS, VALUE_CLOCKS, SETS)",
    "delay_buffer": "#(ADDRESS_BITS, MOST_WORDS)",
    "ping_pong": "",
    "ecc_storage": "#(ADDRESS_BITS)",
}
BANKED = ("occupancy", "ram", "bank_buffer", "correction_store")


@dataclass
class Proof:
    name: str
    parameters: dict = field(default_factory=dict)
    engine: str = COMBINATIONAL
    cover_engine: str = SEARCH
    covers: tuple = (1,)
    bound: tuple = ()
    upsets: tuple = ()  # the symbols of each word that leaves a memory, and their bits
    unknown: tuple = ()  # as module*/instance: those whose outputs may do anything
    has_proved_codes: bool = False

    def __str__(self):
        settings = (f"{name}={value}".replace('"', "") for name, value in self.parameters.items())
        return "-".join([self.name, *settings])


def unrolled(clocks):
    return f"orpos; frames -i -F {clocks}; strash; dc2; {COMBINATIONAL}"


def bounded(clocks):
    return f"orpos; scleanup; scorr; dc2; bmc3 -F {clocks}"


def encoder(family, **parameters):
    return Proof("stream", {"CORE": f'"{family}_encoder"'} | parameters, UNBOUNDED)


def decoder(family, covers=(1, 2, 3, 4), bound=BANKED, unknown=(), **parameters):
    parameters = {"CORE": f'"{family}_decoder"'} | parameters
    return Proof("stream", parameters, UNBOUNDED, SEARCH, covers, bound, (), unknown)


def memory(kind, covers=(1, 2), **parameters):
    upsets = parameters.get("T", 1), parameters["M"] if parameters.get("FAMILY") == 2 else 1
    return Proof(f"ecc_{kind}", parameters, UNBOUNDED, SEARCH, covers, ("ecc_storage",), upsets)


def with_any_code(kind, **parameters):
    proof = memory(kind, WIDTH=2, FAMILY=1, **parameters)
    return replace(proof, upsets=(), has_proved_codes=True)


GF8 = {"M": 3, "POLY": 0xB, "N": 7}
SHORT = GF8 | {"N": 4}
CUT_THROUGH = decoder("rs", (1, 2, 3, 4, 5), **GF8, K=5, CUT_THROUGH=1)
LEAN = decoder(
    "rs", (1, 7), ("delay_buffer",), M=3, POLY=0xB, N=4, K=2, CUT_THROUGH=1, BACK_PRESSURE=0
)
ARITHMETIC = (
    "rs_bm*/array",
    "search_stage*/*.chien",
    "bank_buffer*/word_ram",
    "correction_store*/*_ram",
)
WIDE = {"M": 9, "POLY": 0x211, "N": 12, "K": 10, "LANES": 4}
# With a dozen blocks in flight, PDR finds no invariant for the buffers, so this proof is bounded.
SHARED_FORNEY = replace(
    decoder("rs", (2, 4), ("occupancy", "bank_buffer", "correction_store"), ARITHMETIC, **WIDE),
    engine=bounded(38),
)
TWO_SETS = replace(
    decoder(
        "rs", (1,), ("occupancy", "bank_buffer", "correction_store"), ARITHMETIC,
        N=9, K=3, LANES=3, FORNEY=2, FIXED_LENGTH=1, BACK_PRESSURE=0,
    ),
    engine=bounded(48),
)  # fmt: skip
WIDE_LEAN = decoder(
    "rs", (1, 7), ("delay_buffer",),
    ("rs_bm*/array", "search_stage*/*.chien", "delay_buffer*/word_ram"),
    **WIDE, CUT_THROUGH=1, BACK_PRESSURE=0,
)  # fmt: skip
REPAIR = Proof("repair", {}, unrolled(39), unrolled(39))
PACKER = Proof("packer", {"BYTES": 2, "LENGTH": 3}, UNBOUNDED)
ECC_RAM = memory("ram", WIDTH=4)
ECC_FIFO = memory("fifo", WIDTH=4)
QUICK = [
    Proof("field", {"M": 4, "POLY": 0x13}),
    Proof("secded", {"K": 8, "N": 13}, covers=(1, 2)),
    encoder("rs", LANES=2),
]
PROOFS = [
    *[Proof("field", {"M": 8, "POLY": poly}) for poly in (0x11D, 0x187)],
    # The inverter has no feedback, so its depth in clocks covers all time.
    Proof("field", {"M": 8, "POLY": 0x11D, "INVERSE": 1}, unrolled(4)),
    Proof("field", {"M": 11, "POLY": 0x805, "INVERSE": 1}, unrolled(8)),
    *[
        Proof("secded", {"K": k, "N": n, "ANY_WORD": way}, covers=(1, 2))
        for k, n in ((16, 22), (32, 39), (64, 72))
        for way in (0, 1)
    ],
    encoder("rs"),
    encoder("rs", INTERLEAVE=2),
    encoder("rs", LANES=5),
    encoder("rs", M=5, POLY=0x25, N=31, K=29, LANES=16),
    encoder("rs", INTERLEAVE=2, LANES=4, BACK_PRESSURE=0),
    encoder("bch", **GF8, K=4, LANES=3),
    encoder("hamming", **GF8, K=4),
    decoder("rs", ERASURES=1),
    decoder("rs", **GF8, K=5, KEEP_PARITY=1),
    CUT_THROUGH,
    decoder("rs", K=13, LANES=2, CUT_THROUGH=1),
    LEAN,
    WIDE_LEAN,
    decoder("rs", **GF8, K=5, INTERLEAVE=2, LANES=2),
    decoder("rs", (1,), (), (*ARITHMETIC, "search_stage*/*.forney"), **WIDE),
    SHARED_FORNEY,
    # Too large for one proof. Between its two buffers lies the decoder above that keeps parity.
    decoder(
        "rs",
        (1, 2, 6),
        ("occupancy", "ping_pong"),
        ("decoder_input*/framer", "decoder_shell*/buffer"),
        **GF8,
        K=5,
        INTERLEAVE=2,
    ),
    decoder("rs", **SHORT, K=2, CUT_THROUGH=1, BACK_PRESSURE=0, BUFFER=1, covers=(1,)),
    decoder("rs", **GF8, K=5, SOLVER=2),
    encoder("rs", **GF8, K=5, LANES=4, ENGINE=3),
    encoder("rs", **GF8, K=5, LANES=4, ENGINE=4, FIXED_LENGTH=1),
    encoder("rs", LANES=2, FIXED_LENGTH=1),
    decoder("rs", **SHORT, K=2, EARLY_STATUS=1, BUFFER=3, covers=(1,)),
    # It has no handshakes between its stages, and still no buffer overruns.
    decoder("rs", **GF8, K=5, FIXED_LENGTH=1, BACK_PRESSURE=0, covers=(1, 3)),
    TWO_SETS,
    decoder("bch", **GF8, K=4, LANES=2),
    decoder("hamming", M=5, POLY=0x25, N=8, K=3),
    REPAIR,
    encoder("rs_flex", **GF8, K=4, INTERLEAVE=2),
    encoder("rs_flex", **GF8, K=5, LANES=3),
    encoder("bch_flex", **GF8, K=4, LANES=2),
    # With a length for each block in its banks, PDR does not end.
    replace(decoder("rs_flex", **SHORT, K=2, LANES=2, ERASURES=1), engine=bounded(28)),
    replace(decoder("bch_flex", **SHORT, K=1, LANES=2, CUT_THROUGH=1), engine=bounded(28)),
    decoder("bch_flex", (1, 7), ("delay_buffer",), **SHORT, K=1, CUT_THROUGH=1, BACK_PRESSURE=0),
    encoder("rs", N=7, K=4, LANES=2, PUNCTURE=1, MASK=0x12345),
    encoder("bch", **SHORT | {"N": 5}, K=1, LANES=2, EXTEND=1, MASK=5),
    decoder("hamming", **SHORT | {"N": 5}, K=1, EXTEND=1, MASK=5, KEEP_PARITY=1),
    PACKER,
    *[
        Proof("packer", {"BYTES": lanes, "LENGTH": length}, UNBOUNDED)
        for lanes, length in ((1, 3), (3, 7), (4, 3), (4, 8))
    ],
    ECC_RAM,
    memory("ram", (1,), WIDTH=4, BYTE_BITS=4, SCRUB=0),
    memory("ram", (1,), WIDTH=3, FAMILY=2, M=3, BYTE_BITS=3),
    *[with_any_code("ram", BYTE_BITS=1, STAGES=stages) for stages in range(4)],
    ECC_FIFO,
    *[with_any_code("fifo", STAGES=stages) for stages in range(4)],
    Proof("sideband", {"BLOCKS": 4}, UNBOUNDED),
    *[Proof("statistics", {"ADDRESS": address}, UNBOUNDED) for address in range(6)],
]


def replace_in(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def file_of(module, folder):
    return next(folder.rglob(f"gfec_{module}.v"))


def copy_sources(proof, folder):
    shutil.copytree(RTL, folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "tb/formal", folder, dirs_exist_ok=True)
    if "correction_store" in proof.bound:  # it gets the one signal of the buffer's that it needs
        for module, direction in (("correction_store", "input"), ("decoder_buffer", "output")):
            replace_in(file_of(module, folder), "\n) (\n", f"\n) ({direction} wire is_done,\n")
        banks, shell = file_of("bank_buffer", folder), file_of("decoder_shell", folder)
        replace_in(banks, "\n) (\n", "\n) (output wire is_done,\n")
        replace_in(banks, "wire is_done =", "assign is_done =")
        replace_in(file_of("decoder_buffer", folder), ") banks (", ") banks (.is_done(is_done),")
        replace_in(shell, "wire error_read;", "wire error_read, is_done;")
        for instance in ("store", "buffer"):
            replace_in(shell, f") {instance} (", f") {instance} (.is_done(is_done),")
    if proof.has_proved_codes:
        replace_in(file_of("ecc_storage", folder), "gfec_bch_word_", "proved_")
    if proof.upsets:
        ram = file_of("ram", folder)
        replace_in(ram, "words[read_address]", "words[read_address] ^ error")
        instance = f"upsets #(WIDTH, {proof.upsets[0]}, {proof.upsets[1]}) upsets (error);"
        replace_in(ram, "\n);\n", f"\n);\nwire [WIDTH-1:0] error;\n{instance}\n")
    for module in proof.bound:  # this Yosys has no `bind`
        instance = f"{module}_properties {BOUND[module]} bound (.*);"
        replace_in(file_of(module, folder), "endmodule", f"{instance}\nendmodule")


def last_words(proof, goal, engine, folder):
    """ABC's last words on the circuit. properties.vh explains the goal."""
    top = f"{proof.name}_properties"
    settings = " ".join(f"-set {name} {value}" for name, value in proof.parameters.items())
    cuts = "".join(f"cutpoint *{instance}; " for instance in proof.unknown)
    script = (
        f"read_verilog -defer -sv -formal -DGOAL={goal} -I. {' '.join(RTL_FILES)} {top}.sv "
        f"buffer_properties.sv upsets.sv proved_codes.sv; "
        f"chparam {settings} {top}; hierarchy -top {top}; proc; {cuts}"
        f"prep -flatten -top {top}; memory_map; opt -keepdc -fast; setundef -undriven -zero; "
        "techmap; opt -keepdc -fast; dffunmap; setundef -anyseq; delete -output; aigmap; "
        "opt_clean; write_aiger -zinit -L circuit.aig"
    )
    run("yosys", "-q", "-p", script, cwd=folder)
    commands = f"read circuit.aig; fold; strash; {engine}"
    return run("yosys-abc", "-c", commands, cwd=folder, timeout=900)[-600:]


@pytest.mark.parametrize(
    "proof", [*(pytest.param(it, marks=pytest.mark.quick) for it in QUICK), *PROOFS], ids=str
)
def test_property(proof, tmp_path):
    copy_sources(proof, tmp_path)
    words = last_words(proof, 0, proof.engine, tmp_path)
    assert re.search(PROVED, words), words
    for cover in proof.covers:
        words = last_words(proof, cover, proof.cover_engine, tmp_path)
        assert re.search(REFUTED, words), (cover, words)


@pytest.mark.parametrize(
    ("proof", "file", "old", "new"),
    [
        (QUICK[0], "field/gfec_gf.vh", "(gf_a << 1) ^", "(gf_a << 1) |"),
        (QUICK[1], "cores/gfec_secded_decoder.v", "0) && odd ==", "0) || odd =="),
        (QUICK[2], "prim/gfec_skid.v", "if (moving) m_data", "m_data"),
        (CUT_THROUGH, "decode/buffer/gfec_bank_buffer.v", "!error_banks[ERROR_BANKS-1]", "1'b1"),
        (
            LEAN,
            "decode/gfec_decoder_shell_plan.vh",
            " + BEHIND + ERROR_CLOCKS + STATUS_LAG - 2;",
            ";",
        ),
        (SHARED_FORNEY, "decode/gfec_decoder_shell.v", "? |values_done :", "? status_valid :"),
        (REPAIR, "decode/solver/gfec_rs_bm.v", "discrepant && !overdrawn", "discrepant"),
        (PACKER, "bytes/gfec_packer.v", " || knows_what_follows)", " || 1'b1)"),
        (ECC_RAM, "memory/gfec_scrubber.v", "is_idle && !is_stale", "is_idle"),
        (ECC_RAM, "memory/gfec_ram_control.v", "write_address == read_address", "1'b0"),
        (ECC_FIFO, "cores/gfec_ecc_fifo.v", " && !under_way[AHEAD-1]", ""),
    ],
    ids=[
        *("field", "secded", "handshake", "overrun", "lap", "early", "repair", "null last"),
        *("stale scrub", "collision", "read ahead"),
    ],
)
def test_a_broken_core_is_refuted(proof, file, old, new, tmp_path):
    copy_sources(proof, tmp_path)
    replace_in(tmp_path / file, old, new)
    words = last_words(proof, 0, proof.engine, tmp_path)
    assert not re.search(PROVED, words)
    assert re.search(REFUTED, words), words
