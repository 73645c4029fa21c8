#!/usr/bin/env python3
"""Prints gfec.core, from rtl/gfec.f and the cores' descriptions. `make format` keeps it current."""

import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOP = "gfec_rs_decoder"

TEMPLATE = """\
CAPI=2:
# Written by scripts/fusesoc_core.py.
name: ::gfec:{version}
description: Reed-Solomon, BCH, Hamming, linear and SECDED encoders and decoders

filesets:
  rtl:
    file_type: verilogSource-2005
    files:
{files}
  loopback:
    file_type: verilogSource-2005
    files: [examples/loopback/loopback_tb.v]

parameters:
{parameters}

targets:
  default:
    filesets: [rtl]
  lint:
    description: Lint the Reed-Solomon decoder with Verilator
    filesets: [rtl]
    toplevel: {top}
    parameters: &decoder_parameters [{names}]
    default_tool: verilator
    tools:
      verilator: {{mode: lint-only, verilator_options: [-Wall]}}
  sim:
    description: Encode, damage and decode a few blocks under Icarus
    filesets: [rtl, loopback]
    toplevel: loopback_tb
    default_tool: icarus
    tools:
      icarus: {{iverilog_options: [-g2005], vvp_options: [-N]}}
  synth:
    description: Place and route the Reed-Solomon decoder on an iCE40 HX8K
    filesets: [rtl]
    toplevel: {top}
    parameters: *decoder_parameters
    default_tool: icestorm
    tools:
      icestorm:
        pnr: next
        nextpnr_options: [--hx8k, --package, ct256]
        # Newer Yosys leaves $scopeinfo cells, which older nextpnr tries to place.
        # Edalize ends this line with -top.
        yosys_synth_options: ["-top $top; delete t:?scopeinfo; hierarchy"]
"""


def gfec(*words: str) -> str:
    return subprocess.check_output([ROOT / "build/bin/gfec", *words], text=True)


def core_text() -> str:
    headers = sorted(path.relative_to(ROOT) for path in ROOT.glob("rtl/**/*.vh"))
    files = [f"{path}: {{is_include_file: true, include_path: rtl}}" for path in headers]
    files += [f"rtl/{name}" for name in (ROOT / "rtl/gfec.f").read_text().split()]
    parameters = json.loads(gfec("cores", TOP, "--json"))["parameters"]
    described = [
        f"  {it['name']}: {{datatype: int, paramtype: vlogparam, "
        f"description: {json.dumps(it['meaning'])}}}"
        for it in parameters
    ]
    return TEMPLATE.format(
        version=gfec("--version").split()[1],
        top=TOP,
        files="\n".join(f"      - {file}" for file in files),
        parameters="\n".join(described),
        names=", ".join(it["name"] for it in parameters),
    )


if __name__ == "__main__":
    print(core_text(), end="")
