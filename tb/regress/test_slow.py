"""The GoogleTest cases that `make test` leaves out."""

import re

import pytest
from tools import ROOT, run

NAMES = (ROOT / "tb/slow_tests.txt").read_text().split()
TESTS = ROOT / "build/bin/gfec_tests"


@pytest.mark.parametrize("name", NAMES)
def test_a_slow_case(name):
    assert "[       OK ]" in run(TESTS, f"--gtest_filter=*{name}*")


@pytest.mark.quick
def test_each_name_is_that_of_a_case():
    listed = run("ctest", "--test-dir", ROOT / "build", "--show-only")
    assert [name for name in NAMES if not re.search(name, listed)] == []
