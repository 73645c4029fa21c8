"""Today's code against release 0.1 (c19d4f9), whose own command and sources made the records.

The stored blocks and vectors are as old as their formats: 0e65cfd made them.
"""

import json
import re
import shutil
from pathlib import Path

import pytest
from surface import BYTES, MEASURED, RENAMED, SETTINGS, answer, interface_of, options_of, shell
from tools import GFEC, RTL

RELEASE = Path(__file__).parent / "0.1"
MODULES, OPTIONS, ANSWERS = (
    json.loads((RELEASE / f"{name}.json").read_text()) for name in ("modules", "options", "answers")
)
pytestmark = pytest.mark.quick


def upgraded(text):
    """As the changelog says. A top's file now goes on with the modules that the top needs."""
    text = text.replace("/^module/,", "/^module x_..coder /,")
    return re.sub(r"[-\w]+(?![-\w:])", lambda name: RENAMED.get(name[0], name[0]), text)


def assert_holds(now, then, measured, where="out"):
    """New keys and new presets are allowed. Of a measured value, only the type must stay."""
    if isinstance(then, dict):
        for key, value in then.items():
            if key != "coverage":
                assert key in now, f"{where}.{key}"
                assert_holds(now[key], value, measured and key != "parameters", f"{where}.{key}")
    elif isinstance(then, list) and measured:
        assert_holds(now[0], then[0], measured, f"{where}[0]")
    elif isinstance(then, list) and then and isinstance(then[0], dict):
        if "use" in then[0]:
            now = [
                next(it for it in now if it["name"] == upgraded(preset["name"])) for preset in then
            ]
            then = [{"code": preset["code"]} for preset in then]
        for i, (new, old) in enumerate(zip(now, then, strict=True)):
            assert_holds(new, old, measured, f"{where}[{i}]")
    elif measured and not isinstance(then, bool):
        assert isinstance(now, str) == isinstance(then, str), where
    else:
        assert now == (pytest.approx(then, rel=1e-6) if isinstance(then, float) else then), where


@pytest.mark.parametrize("module", MODULES)
def test_a_module_has_the_same_ports_and_its_parameters_first(module):
    for settings, then in zip(SETTINGS, MODULES[module], strict=False):
        # No design of the release sets a parameter that its module did not have.
        had = {it.partition("=")[0] for it in then["parameters"]}
        now = interface_of(module, {it: settings[it] for it in settings if it in had}, RTL)
        assert now["ports"] == then["ports"]
        assert now["parameters"][: len(then["parameters"])] == then["parameters"]


@pytest.mark.parametrize("command", OPTIONS)
def test_a_command_has_its_options(command):
    assert set(OPTIONS[command]) <= set(options_of(command, GFEC.parent))


@pytest.mark.parametrize("line", ANSWERS, ids=range(len(ANSWERS)))
def test_a_line_gives_its_answer(line):
    now, then = answer(upgraded(line), GFEC.parent), ANSWERS[line]
    assert now["status"] == then["status"], line
    assert_holds(now["out"], then["out"], line.startswith(MEASURED))


@pytest.mark.parametrize(
    "line",
    [
        "gfec decode ccsds:interleave=4 --cadu link.cadu",
        "gfec decode nand-bch4:flash=1 nand.raw",
        "gfec decode rs:n=60,k=50,m=14 wide.raw",
        "gfec decode dvb --format hex dvb.hex | xxd -r -p",
    ],
)
def test_a_stored_file_opens_whole(line):
    done = shell(f"{line} | cmp - <({BYTES})", GFEC.parent, RELEASE / "stored")
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(("row", "name"), list(enumerate(RENAMED, 1)))
def test_a_block_stored_under_a_refused_name_opens_with_the_new_one(row, name):
    line = f"sed -n {row}p renamed.txt | gfec decode --format dec"
    refused = shell(f"{line} '{name}'", GFEC.parent, RELEASE / "stored")
    assert (refused.returncode, refused.stdout) == (2, "") and "is used for two" in refused.stderr
    done = shell(f"{line} '{RENAMED[name]}'", GFEC.parent, RELEASE / "stored")
    assert (done.returncode, done.stdout) == (0, "1 0 1\n") and " 0 symbols corr" in done.stderr


def test_stored_shards_merge_to_the_same_rates():
    """The intervals of an interleaved code in bursts were too narrow, and may only widen."""
    done = shell("gfec ber --merge shard?.json --json", GFEC.parent, RELEASE / "stored")
    now, then = json.loads(done.stdout), json.loads((RELEASE / "stored/merged.json").read_text())
    point, narrow = (it["curves"][1]["points"][0] for it in (now, then))
    for rate in ("block", "bit"):
        assert point[f"{rate}_low"] < narrow.pop(f"{rate}_low")
        assert point[f"{rate}_high"] > narrow.pop(f"{rate}_high")
    assert_holds(now, then, False)


def test_stored_vectors_pass_on_todays_cores(tmp_path):
    shutil.copytree(RELEASE / "stored/vectors", tmp_path, dirs_exist_ok=True)
    line = f"cp -r '{RTL}' rtl; sed 's|^|rtl/|' rtl/gfec.f >rtl.f; sh run.sh"
    done = shell(line, GFEC.parent, tmp_path)
    assert (done.returncode, done.stdout.count("PASS")) == (0, 2), done.stdout + done.stderr
