"""Sanitizers, fuzzers and a long run."""

import os

import pytest
from tools import ROOT, cmake_build, gfec_json, run

# These start other compilers, packagers or memory limits, which do not mix with a sanitizer.
NOT_UNDER_A_SANITIZER = "Installed|BoundedMemory|Parameters"


def test_address_and_undefined_behaviour():
    flags = "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
    build = cmake_build("asan", flags, ["-DGFEC_BUILD_TESTS=ON"], ["gfec_tests"])
    env = os.environ | {
        "GFEC_CACHE_DIR": str(ROOT / "build/cache"),
        "ASAN_OPTIONS": "exitcode=99",
        "UBSAN_OPTIONS": "exitcode=99",
    }
    run(
        "ctest",
        "--test-dir",
        build,
        "--output-on-failure",
        "-j2",
        "-E",
        NOT_UNDER_A_SANITIZER,
        env=env,
    )


def test_threads():
    build = cmake_build("tsan", "-fsanitize=thread", ["-DGFEC_BUILD_TESTS=ON"], ["gfec_tests"])
    env = os.environ | {"GFEC_CACHE_DIR": str(ROOT / "build/cache")}
    threaded = "BetweenThreads|Ber.Depends|Cores.*/hamming_n_7|LargeFile"
    run(
        "ctest",
        "--test-dir",
        build,
        "--output-on-failure",
        "--no-tests=error",
        "-R",
        threaded,
        env=env,
    )


def test_fuzzers(seed, tmp_path, record_property):
    flags = "-O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all"
    options = [
        "-DCMAKE_CXX_COMPILER=clang++",
        "-DGFEC_BUILD_FUZZERS=ON",
        "-DGFEC_BUILD_COMMAND=OFF",
    ]
    parsers = ["code_name", "polynomial", "matrix", "blocks", "cadu"]
    build = cmake_build("fuzz", flags, options, [f"fuzz_{parser}" for parser in parsers])
    for parser in parsers:
        log = run(
            "bash",
            "-c",
            '"$@" 2>&1',
            "bash",
            build / f"bin/fuzz_{parser}",
            f"-seed={seed}",
            "-max_total_time=20",
            "-max_len=600",
            f"-dict={ROOT}/tb/fuzz/words.dict",
            cwd=tmp_path,
            errors="replace",
        )
        record_property(parser, log.splitlines()[-1])
        assert "Done" in log


@pytest.mark.parametrize("part", range(4))
def test_a_quarter_of_a_billion_clocks(part, seed, record_property):
    """With random stalls and resets. Every block is judged, so none is lost or repeated."""
    report = gfec_json(
        "verify", "cd-c1", "--core", "decoder", "--seed", 4 * seed + part, "--blocks", 3_700_000
    )
    record_property("clocks", report["cores"][0]["clocks"])
    assert report["cores"][0]["clocks"] >= 250_000_000
