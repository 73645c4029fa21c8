"""Where things are, and how the checks run them."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RTL = ROOT / "rtl"
GFEC = ROOT / "build/bin/gfec"
VENV_BIN = Path(sys.executable).parent
RTL_FILES = (RTL / "gfec.f").read_text().split()


def attempt(*words, **options):
    options = {"text": True, "timeout": 7200} | options
    return subprocess.run(
        [str(word) for word in words], capture_output=True, check=False, **options
    )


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
    """A second build of the project, in build/NAME."""
    build = ROOT / "build" / name
    run(
        "cmake",
        "-S",
        ROOT,
        "-B",
        build,
        "-G",
        "Ninja",
        "-DCMAKE_BUILD_TYPE=Checked",
        f"-DCMAKE_CXX_FLAGS={flags}",
        *options,
    )
    run("cmake", "--build", build, "--target", *targets)
    return build
