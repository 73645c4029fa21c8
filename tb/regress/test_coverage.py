"""The runs that judge the mutants must reach nearly all of the RTL."""

import re
from collections import defaultdict

from mutants import OF_STRICT_TOPS, RUNS
from tools import GFEC, RTL, RTL_FILES, run


def in_function(file, line):
    """Most functions run only at elaboration, where no counter sees them."""
    before = "\n".join((RTL / file).read_text().splitlines()[:line])
    return len(re.findall(r"^\s*function ", before, re.MULTILINE)) > before.count("endfunction")


def points_in(counts):
    """Each counter of a Verilator coverage file: its kind, its place, and whether it was hit."""
    for keys, count in re.findall(r"C '(.*)' (\d+)", counts):
        point = dict(field.split("\x02") for field in keys.split("\x01")[1:])
        place = (point["f"], int(point["l"]), point["o"].rpartition(".")[2])
        if point["page"].startswith("v_toggle"):
            yield "toggle by bit", place, count != "0"
            yield "toggle by signal", (*place[:2], place[2].partition("[")[0]), count != "0"
        elif not in_function(*place[:2]):
            yield "line", place, count != "0"


def test_coverage(seed, tmp_path, scratch_cache, record_property):
    """A point counts if any instance in any run hits it."""
    hit = defaultdict(lambda: defaultdict(bool))
    for words in RUNS:
        options = ["--seed", seed, "--blocks", 1200, "--coverage", tmp_path / "counts"]
        run(GFEC, "verify", *words.split(), *options, env=scratch_cache)
        for kind, place, seen in points_in((tmp_path / "counts").read_text()):
            hit[kind][place] |= seen
    for kind, points in hit.items():
        record_property(f"coverage {kind}", f"{sum(points.values())} of {len(points)}")
        print(kind, "not hit:", *(place for place, seen in points.items() if not seen), sep="\n  ")
    # These have no `gfec verify`.
    alone = {
        *(f"cores/gfec_ecc_{it}.v" for it in ("ram", "fifo", "storage")),
        *(f"memory/gfec_{it}.v" for it in ("ram_control", "scrubber", "fault_log")),
        "cores/gfec_rs_syndromes.v",
        "cores/gfec_rs_solver.v",
        "cores/gfec_rs_chien.v",
    }
    reached = {place[0] for place in hit["toggle by signal"]}
    assert set(RTL_FILES) - reached == alone | OF_STRICT_TOPS
    for kind, least in (("line", 0.99), ("toggle by signal", 0.99), ("toggle by bit", 0.8)):
        assert sum(hit[kind].values()) >= least * len(hit[kind]), kind
