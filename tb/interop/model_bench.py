"""Random values on the pins of a core, and of its model in the Python module."""

import json
import os
import random

import cocotb
import gfec
from cocotb.triggers import Timer


@cocotb.test()
async def every_pin_agrees(dut):
    code, role, parameters = json.loads(os.environ["JOB"])
    model = gfec.CoreModel(code, role, **parameters)
    valid = "out_valid" if "out_valid" in model.outputs else "m_axis_tvalid"
    results = 0
    for clock in range(600):
        inputs = {port: random.getrandbits(bits) for port, bits in model.inputs.items()}
        inputs["rst"] = int(clock == 0)
        if "s_axis_tkeep" in inputs:
            inputs |= {"s_axis_tkeep": 2 ** parameters["LANES"] - 1, "s_axis_tlast": 0}
        for port, value in (inputs | {"clk": 0}).items():
            getattr(dut, port).value = value
        await Timer(1)
        outputs = model.clock(**inputs)
        results += outputs[valid]
        for port in (outputs if outputs[valid] else [valid]) if clock > 0 else []:
            assert int(getattr(dut, port).value) == outputs[port], (clock, port)
        dut.clk.value = 1
        await Timer(1)
    assert results > 50
