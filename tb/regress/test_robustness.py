"""Sanitizers, fuzzers, a long run and other compilers."""

import os
import re

import pytest
from tools import ROOT, VENV_BIN, attempt, cmake_build, gfec_json, run

SEEDS = ROOT / "tb/fuzz/seeds"
# The first two build or install other programs, the third sets a memory limit that ASan exceeds,
# and the fourth runs none of our C++. The last would outlast its time limit, and only draws more
# cases for searches that other tests run.
NOT_UNDER_A_SANITIZER = "Installed|Dpi|BoundedMemory|Parameters|Identify.Many"
THREADED = "BetweenThreads|Ber.Depends|Cores.*/hamming_n_7|LargeFile"


def passed_under(sanitizer, flags, selection):
    build = cmake_build(sanitizer, flags, ["-DGFEC_BUILD_TESTS=ON"], ["gfec_tests"])
    # A status that no test expects from the command.
    env = os.environ | {f"{name}SAN_OPTIONS": "exitcode=99" for name in ("A", "UB", "T")}
    env["GFEC_CACHE_DIR"] = str(ROOT / "build/cache")
    options = ["--output-on-failure", "--no-tests=error", f"-j{os.cpu_count()}", *selection]
    done = attempt("ctest", "--test-dir", build, *options, env=env)
    assert done.returncode == 0, re.sub(r"(?m)^( +Start .*|.* Passed .* sec)\n", "", done.stdout)
    return done.stdout.count(" Passed ")


def test_address_and_undefined_behaviour(record_property):
    flags = "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
    record_property("tests", passed_under("asan", flags, ["-E", NOT_UNDER_A_SANITIZER]))


def test_threads(record_property):
    record_property("tests", passed_under("tsan", "-fsanitize=thread", ["-R", THREADED]))


@pytest.mark.parametrize("parser", sorted(folder.name for folder in SEEDS.iterdir()))
def test_fuzzer(parser, seed, tmp_path, record_property):
    """An input that fails is kept in build/fuzz; once mended, it belongs in tb/fuzz/seeds."""
    flags = "-O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all"
    options = [
        "-DCMAKE_CXX_COMPILER=clang++",
        "-DGFEC_BUILD_FUZZERS=ON",
        "-DGFEC_BUILD_COMMAND=OFF",
    ]
    build = cmake_build("fuzz", flags, options, [f"fuzz_{parser}"])
    options = [f"-seed={seed}", "-max_total_time=60", "-timeout=30", "-max_len=600"]
    options += [f"-dict={ROOT}/tb/fuzz/words.dict", f"-artifact_prefix={build}/{parser}-"]
    done = attempt(
        build / f"bin/fuzz_{parser}", *options, tmp_path, SEEDS / parser, errors="replace"
    )
    assert done.returncode == 0, done.stderr[-6000:]
    record_property("inputs", re.search(r"Done (\d+) runs", done.stderr)[1])


def test_a_billion_clocks(seed, record_property):
    """With random stalls and resets. Every block is judged, so none is lost or repeated."""
    words = ["cd-c1", "--core", "decoder", "--seed", seed, "--blocks", 17_800_000]
    core = gfec_json("verify", *words, env=os.environ | {"GFEC_CXXFLAGS": "-O2"})["cores"][0]
    record_property("clocks", core["clocks"])
    record_property("blocks", core["blocks"])
    record_property("resets", core["coverage"]["resets"])
    assert core["clocks"] >= 10**9


def test_builds_file_by_file_with_a_newer_compiler_and_fmt():
    """Batches and precompiled headers hide missing includes, so this has neither."""
    options = [
        "-DCMAKE_CXX_COMPILER=clang++-19",
        "-DCMAKE_UNITY_BUILD=OFF",
        "-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON",
        f"-Dfmt_DIR={next(VENV_BIN.parent.glob('lib/*/*/cmeel.prefix/lib*/cmake/fmt'))}",
    ]
    # Clang 19 would blame us for what libstdc++ 12 calls inside std::stable_sort.
    flags = "-Werror=deprecated-declarations -U__DEPRECATED"
    build = cmake_build("newer", flags, options, ["gfec", "gfec_dpi"])
    words = ["encode", "rs:n=7,k=3,fcr=0", "--format", "hex"]
    assert run(build / "bin/gfec", *words, input="1 2 3") == "1 2 3 7 6 4 5\n"
    assert "libfmt.so.12" in run("ldd", build / "bin/gfec")
