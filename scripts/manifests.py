#!/usr/bin/env python3
"""Writes the files that follow from rtl/: its file lists, the index of modules, and gfec.core.

`make format` runs it. With --check it names those that are out of date, and writes nothing.
"""

import json
import subprocess
import sys
from pathlib import Path

from library import ROOMS, ROOT, RTL, Module, modules, needed_by

TOP = "gfec_rs_decoder"

TEMPLATE = """\
CAPI=2:
# Written by scripts/manifests.py.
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

INDEX_HEAD = """\
# The Verilog modules

Every module of `rtl/`, with the first paragraph of its header. The public ones are in `cores/`.
The others may change in any release. A folder uses only the folders that come after it here, and
[the architecture](architecture.md) says how they fit together. `make format` writes this page.
"""


def gfec(*words: str) -> str:
    return subprocess.check_output([ROOT / "build/bin/gfec", *words], text=True)


def file_list(listed: list[Module]) -> str:
    return "".join(f"{module.file}\n" for module in listed)


def index_text(library: list[Module]) -> str:
    text = INDEX_HEAD
    for room, job in reversed(ROOMS.items()):
        text += f"\n## `{room}/`\n\n{job}\n\n| Module | What it does |\n|---|---|\n"
        for module in library:
            if module.room == room:
                summary = module.summary.replace("|", "\\|").replace("*", "\\*")
                page = f" [Its page]({module.page})" if module.page else ""
                text += f"| [`{module.name}`](../rtl/{module.file}) | {summary}{page} |\n"
    return text


def core_text(library: list[Module]) -> str:
    headers = sorted(path.relative_to(ROOT) for path in ROOT.glob("rtl/**/*.vh"))
    files = [f"{path}: {{is_include_file: true, include_path: rtl}}" for path in headers]
    files += [f"rtl/{module.file}" for module in library]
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


def manifests() -> dict[Path, str]:
    library = modules()
    texts = {RTL / "gfec.f": file_list(library), ROOT / "docs/modules.md": index_text(library)}
    for module in library:
        if module.is_public:
            texts[RTL / f"{module.name}.f"] = file_list(needed_by(module, library))
    return texts | {ROOT / "gfec.core": core_text(library)}


def main() -> None:
    texts = manifests()
    stale = [path for path, text in texts.items() if not path.exists() or path.read_text() != text]
    spare = set(RTL.glob("*.f")) - set(texts)
    if "--check" in sys.argv and (stale or spare):
        names = ", ".join(str(path.relative_to(ROOT)) for path in [*stale, *spare])
        sys.exit(f"out of date: {names}; run `make format`")
    for path in stale:
        path.write_text(texts[path])
    for path in spare:
        path.unlink()


if __name__ == "__main__":
    main()
