"""The runs that judge the mutants must reach nearly all of the RTL."""

import re
from collections import defaultdict

from mutants import RUNS
from tools import GFEC, RTL, run


def test_coverage(seed, tmp_path, scratch_cache, record_property):
    """A point is a block of lines, or a signal. It counts if any instance, and any bit, was hit."""
    hit = {"line": defaultdict(bool), "toggle": defaultdict(bool)}
    for words in RUNS:
        run(
            GFEC,
            "verify",
            *words.split(),
            "--seed",
            seed,
            "--coverage",
            tmp_path / "counts",
            env=scratch_cache,
        )
        for keys, count in re.findall(r"C '(.*)' (\d+)", (tmp_path / "counts").read_text()):
            point = dict(field.split("\x02") for field in keys.split("\x01")[1:])
            kind = "toggle" if point["page"].startswith("v_toggle") else "line"
            name = re.sub(r"\[\d+\]", "", point["o"]).rpartition(".")[2]
            hit[kind][point["f"], int(point["l"]), name] |= count != "0"
    for kind, points in hit.items():
        points = {
            point: seen
            for point, seen in points.items()
            if kind == "toggle" or not in_function(*point[:2])
        }
        figure = f"{sum(points.values())} of {len(points)}"
        record_property(kind, figure)
        print(
            kind,
            "coverage:",
            figure,
            *(point for point, seen in points.items() if not seen),
            sep="\n  ",
        )
        assert sum(points.values()) >= 0.9 * len(points)


def in_function(file, line):
    """Most functions run only at elaboration, where no counter sees them."""
    before = "\n".join((RTL / file).read_text().splitlines()[:line])
    return len(re.findall(r"^\s*function ", before, re.MULTILINE)) > before.count("endfunction")
