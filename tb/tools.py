"""Where things are, and how the checks run them."""

import fcntl
import json
import os
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
RTL = ROOT / "rtl"
GFEC = ROOT / "build/bin/gfec"
CURRENT_TOOLS = ROOT / "build/current-tools"
VENV_BIN = Path(sys.executable).parent
RTL_FILES = (RTL / "gfec.f").read_text().split()
PUBLIC_MODULES = [
    Path(file).stem for file in RTL_FILES if not (RTL / file).read_text().startswith("// Internal")
]
TOOLS = ("verilator", "icarus", "yosys")


def numbers(count, quick):
    """For a test that runs `count` times, the first `quick` of them in `make test` too."""
    return [pytest.param(i, marks=[pytest.mark.quick] * (i < quick)) for i in range(count)]


def attempt(*words, timeout=7200, **options):
    """At the timeout, the tools that the command has started are ended with it."""
    command = [str(word) for word in words]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "stdin": subprocess.PIPE}
    given = options.pop("input", None)
    with subprocess.Popen(command, process_group=0, **pipes, **{"text": True} | options) as process:
        try:
            output, errors = process.communicate(given, timeout)
        except BaseException:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    return subprocess.CompletedProcess(command, process.returncode, output, errors)


def run(*words, **options):
    """The output of a command that must succeed."""
    done = attempt(*words, **options)
    assert done.returncode == 0, (
        f"{shlex.join(done.args)[:300]}\n{done.stdout[-3000:]}{done.stderr[-3000:]}"
    )
    return done.stdout


def gfec_json(*words, **options):
    return json.loads(run(GFEC, *words, "--json", **options))


def elaborate(tool, module, parameters, **options):
    settings = [f"{name}={value}" for name, value in parameters.items()]
    return attempt(ROOT / "scripts/elaborate.sh", tool, module, *settings, **options)


def cmake_build(name, flags, options, targets):
    """A second build of the project, in build/NAME. Tests that share one take turns."""
    build = ROOT / "build" / name
    build.mkdir(exist_ok=True)
    settings = ["-DCMAKE_BUILD_TYPE=Checked", f"-DCMAKE_CXX_FLAGS={flags}", *options]
    with (build / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        run("cmake", "-S", ROOT, "-B", build, "-G", "Ninja", *settings)
        run("cmake", "--build", build, "-j", os.cpu_count(), "--target", *targets)
    return build
