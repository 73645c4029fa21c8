"""The comparison must notice small faults in the RTL, and must reach nearly all of it."""

import os
import re
import shutil
import subprocess
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mutants import RUNS, UNIT_TESTS, all_mutants
from tools import GFEC, ROOT, RTL, attempt, run

MUTANTS = 200
EXPLAINED = (Path(__file__).parent / "survivors.txt").read_text().splitlines()


def fate(mutant, folder, env):
    """A mutant that does not compile proves nothing, so it is "stillborn" and not counted."""
    rtl = folder / "share/gfec/rtl"
    shutil.copytree(RTL, rtl)
    mutant.apply(rtl)
    try:
        for words in mutant.runs():
            status = attempt(
                GFEC, "verify", *words, "--rtl", rtl, "--blocks", 1500, env=env, timeout=120
            ).returncode
            if status != 0:
                return "caught" if status == 1 else "stillborn"
        if unit_tests := UNIT_TESTS.get(Path(mutant.file).stem):
            # A program takes the RTL that lies beside it.
            (folder / "bin").mkdir()
            tests = shutil.copy(ROOT / "build/bin/gfec_tests", folder / "bin")
            done = attempt(tests, f"--gtest_filter={unit_tests}", env=env)
            if done.returncode != 0:
                return "stillborn" if "verilator failed" in done.stdout else "caught"
    except subprocess.TimeoutExpired:
        return "stillborn"
    finally:
        shutil.rmtree(folder)
    return "survived"


def test_mutants_are_caught(seed, tmp_path, scratch_cache, record_property):
    waiting = all_mutants(seed)
    fates = defaultdict(list)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        while needed := MUTANTS - len(fates["caught"]) - len(fates["survived"]):
            batch, waiting = waiting[:needed], waiting[needed:]
            assert batch
            folders = [tmp_path / str(number) for number in range(needed)]
            for mutant, result in zip(
                batch, pool.map(fate, batch, folders, [scratch_cache] * needed), strict=True
            ):
                fates[result].append(str(mutant))
    counts = {result: len(mutants) for result, mutants in fates.items()}
    record_property("mutants", counts)
    print(counts, *fates["survived"], sep="\n")
    assert len(fates["caught"]) >= 0.95 * MUTANTS
    if seed == 1:
        assert [mutant for mutant in fates["survived"] if mutant not in EXPLAINED] == []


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
