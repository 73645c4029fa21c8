"""The project, built and run with conda-forge's newest tools and libraries."""

import os
import re
import sysconfig
import zipfile

import pytest
from tools import CURRENT_TOOLS, ROOT, attempt, cmake_build, run

pytestmark = [pytest.mark.current, pytest.mark.usefixtures("current_tools")]

# The suites that run outside tools. A Debian package takes only Debian's libraries.
SUITES = "Systemc|Export|Synth|Tools|Talking|OwnCore|Installed|Verify|Regression|Parameters|Small/"
LEFT_OUT = ["DebianPackage", "Stages/BadParameters", "GiveNoWarning/bch_encoder_M_16"]


@pytest.fixture
def build(monkeypatch):
    """SystemC and libfec are the system's, whose folders that GCC does not search by itself."""
    flags = "-O1 -idirafter /usr/include"
    # For the projects that the tests build.
    monkeypatch.setenv("CXXFLAGS", flags)
    monkeypatch.setenv("LDFLAGS", f"-Wl,-rpath,{CURRENT_TOOLS / 'lib'}")
    options = [
        "-DGFEC_BUILD_TESTS=ON",
        "-DGFEC_WERROR=ON",
        f"-DCMAKE_PREFIX_PATH={CURRENT_TOOLS}",
        f"-DCMAKE_BUILD_RPATH={CURRENT_TOOLS / 'lib'}",
        f"-DCMAKE_INSTALL_RPATH={CURRENT_TOOLS / 'lib'}",
        f"-DCMAKE_LIBRARY_ARCHITECTURE={sysconfig.get_config_var('MULTIARCH')}",
    ]
    return cmake_build("current", flags, options, ["gfec_tests"])


@pytest.mark.parametrize("tool", ["verilator", "yosys", "iverilog", "c++", "cmake"])
def test_the_tool_is_not_the_systems(tool, record_property):
    assert run("sh", "-c", f"command -v {tool}").startswith(str(CURRENT_TOOLS))
    version = run(tool, "-V" if tool == "iverilog" else "--version")
    record_property("version", version.splitlines()[0])


def test_the_demo(build):
    assert run(build / "bin/gfec", "verify", "ccsds").count("PASS") == 2


def test_the_suites_that_run_tools(build, record_property):
    options = ["--output-on-failure", "--no-tests=error", f"-j{os.cpu_count()}"]
    done = attempt("ctest", "--test-dir", build, *options, "-R", SUITES, "-E", "|".join(LEFT_OUT))
    assert done.returncode == 0, re.sub(r"(?m)^( +Start .*|.* Passed .* sec)\n", "", done.stdout)
    record_property("tests", done.stdout.count(" Passed "))


def test_a_wheel_from_a_newer_python_has_the_stable_abi(tmp_path):
    python = CURRENT_TOOLS / "bin/python"
    run(python, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, ROOT)
    (wheel,) = tmp_path.glob("gfec-*-cp312-abi3-*.whl")
    zipfile.ZipFile(wheel).extractall(tmp_path)
    assert (tmp_path / "gfec/_core.abi3.so").exists()
    line = "import _core; print(_core.RawCodec('kp4').alphabet_size)"
    assert run(python, "-c", line, cwd=tmp_path / "gfec") == "1024\n"
