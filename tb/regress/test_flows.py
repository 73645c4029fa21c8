"""Users' flows that need Python tools, or take long."""

import os
import shutil
import sys
import time

import pytest
from tools import GFEC, ROOT, VENV_BIN, attempt, gfec_json, run


@pytest.mark.quick
@pytest.mark.usefixtures("either_tools")
@pytest.mark.parametrize("target", ["lint", "sim", "synth"])
def test_fusesoc(target, tmp_path):
    env = os.environ | {
        "PATH": f"{os.environ['PATH']}:{VENV_BIN}",
        "XDG_CACHE_HOME": str(tmp_path),
        "XDG_DATA_HOME": str(tmp_path),
    }
    parameters = [] if target == "sim" else ["--N=16", "--K=14"]
    output = run(
        VENV_BIN / "fusesoc",
        "--cores-root",
        ROOT,
        "run",
        "--target",
        target,
        "gfec",
        *parameters,
        cwd=tmp_path,
        env=env,
    )
    if target == "sim":
        assert "PASS: 10 blocks repaired" in output
    if target == "synth":
        assert list(tmp_path.glob("build/*/synth*/*.bin"))


def test_fetch_content_builds_the_model_alone(tmp_path):
    origin = tmp_path / "origin"
    shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns("build", ".git"))
    run("git", "init", "-b", "main", origin)
    run("git", "add", ".", cwd=origin)
    run(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@invalid",
        "commit",
        "-m",
        "Copy",
        cwd=origin,
    )
    run(
        "cmake",
        "-G",
        "Ninja",
        "-S",
        ROOT / "examples/consumer",
        "-B",
        tmp_path / "b",
        f"-DGFEC_GIT_URL=file://{origin}",
    )
    run("cmake", "--build", tmp_path / "b", "--target", "repair")
    assert run(tmp_path / "b/repair") == "ok=1 corrected=1 first=9\n"
    assert "verilator" not in (tmp_path / "b/CMakeCache.txt").read_text().lower()


@pytest.mark.usefixtures("either_tools")
def test_ecp5():
    report = gfec_json(
        "synth", "rs:n=15,k=11", "--target", "ecp5", "--core", "encoder", "--seeds", 1
    )
    assert report["mhz"] > 0
    assert report["cells"] >= report["luts"] > 0


@pytest.mark.parametrize(
    ("kind", "megabytes"), [("raw", (100, 1000)), ("hex", (2, 20)), ("cadu", (100, 1000))]
)
def test_memory_stays_flat(kind, megabytes, tmp_path, record_property):
    options = {"raw": "", "hex": "--format hex", "cadu": "--cadu"}[kind]
    source = "yes '01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f 10'" if kind == "hex" else "yes"
    peaks = []
    for size in megabytes:
        length = size * 10**6 // (48 * 223) * 48 * 223
        began = time.monotonic()
        timed = f'/usr/bin/time -f %M -a -o peak{size} "$0"'
        line = f"{source} | head -c {length} | {timed} encode ccsds {options}"
        line += f" | {timed} decode ccsds {options} | wc -c"
        assert int(run("bash", "-c", line, GFEC, cwd=tmp_path)) == length
        peaks.append(max(map(int, (tmp_path / f"peak{size}").read_text().split())))
        record_property(f"{size} MB", f"{time.monotonic() - began:.2f} s, {peaks[-1]} KB")
    assert peaks[1] < peaks[0] + 4096


@pytest.mark.quick
@pytest.mark.parametrize(
    ("reason", "no_data", "status"),
    [
        ("there is no outside data in ../shared", "", 1),
        ("there is no outside data in ../shared", "1", 0),
        ("needs GCC as c++", "1", 1),
    ],
)
def test_a_skipped_test_is_named_and_fails_ci(reason, no_data, status, tmp_path):
    (tmp_path / "r.xml").write_text(
        "<testsuite><testcase/><testcase><skipped message='SKIP_REGULAR_EXPRESSION_MATCHED'/>"
        f"<system-out>a.cpp:1: Skipped\n{reason}\n</system-out></testcase></testsuite>"
    )
    summary = [sys.executable, ROOT / "scripts/test_summary.py", tmp_path / "r.xml"]
    env = os.environ | {"GFEC_NO_OUTSIDE_DATA": no_data}
    assert run(*summary, env=env) == f"1 passed, 0 failed, 1 skipped\n  1 skipped: {reason}\n"
    assert attempt(*summary, "--strict", env=env).returncode == status


def test_a_real_library_gives_a_stronger_code_more_area_and_delay():
    cells = ["--target", "asic", "--liberty", "/usr/share/qflow/tech/osu018/osu018_stdcells.lib"]
    weak, strong = (gfec_json("synth", it, "-PWORD=1", *cells) for it in ("secded:k=64", "dected"))
    # Its flip-flop has an area of 96. The SECDED decoder has 72 + 74 of them, and two valid bits.
    assert weak["flip_flop_area"] == 96 * 148
    assert weak["area"] < strong["area"]
    assert 0 < weak["delay_ns"] < strong["delay_ns"]
