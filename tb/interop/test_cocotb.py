"""cocotb and cocotbext-axi drive the Reed-Solomon cores under Icarus, and a seed repeats a run."""

import os
import re
import shutil
from pathlib import Path

import pytest
from cocotb.runner import get_results, get_runner
from tools import GFEC, ROOT, RTL, RTL_FILES, VENV_BIN, attempt


@pytest.mark.parametrize("lanes", [1, 4])
@pytest.mark.parametrize("role", ["encoder", "decoder"])
def test_axi_stream(role, lanes, seed, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent)
    runner = get_runner("icarus")
    top = f"gfec_rs_{role}"
    runner.build(
        sources=[RTL / file for file in RTL_FILES],
        includes=[RTL],
        hdl_toplevel=top,
        parameters={"N": 30, "K": 24, "LANES": lanes},
        build_dir=tmp_path,
    )
    results = runner.test("axi_bench", top, seed=seed, extra_env={"ROLE": role})
    assert get_results(results) == (1, 0)


@pytest.mark.parametrize("version", [1, 2])
def test_the_seed_of_a_mismatch_repeats_it(version, tmp_path):
    folder = shutil.copytree(ROOT / "examples/cocotb", tmp_path / "example")
    env = os.environ | {"PATH": f"{VENV_BIN}:{GFEC.parent}:{os.environ['PATH']}"}
    env |= {"VIRTUAL_ENV": str(VENV_BIN.parent)}
    if version == 2:
        newer = ROOT / "build/cocotb2"
        env |= {"PYTHONPATH": str(newer), "PATH": f"{newer / 'bin'}:{env['PATH']}"}

    def make(**seed):
        done = attempt("make", cwd=folder, env=env | seed)
        assert f"cocotb v{version}." in done.stdout, done.stdout + done.stderr
        return done.returncode, re.findall(r"Mismatch: (block \d+ of seed (\d+).*)", done.stdout)

    assert make() == (0, [])
    test = folder / "decoder_test.py"
    test.write_text(test.read_text().replace("m=8", "m=8,fcr=5"))
    status, mismatches = make()
    variable = "RANDOM_SEED" if version == 1 else "COCOTB_RANDOM_SEED"
    assert status != 0 and make(**{variable: mismatches[0][1]}) == (status, mismatches)
