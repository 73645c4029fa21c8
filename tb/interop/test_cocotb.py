"""cocotb and cocotbext-axi drive the Reed-Solomon cores under Icarus."""

from pathlib import Path

import pytest
from cocotb.runner import get_results, get_runner
from tools import RTL, RTL_FILES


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
