"""Today's code against release 0.1 (0e65cfd), whose own command and sources made the records."""

import json
import shutil
from pathlib import Path

import pytest
from surface import BYTES, MEASURED, SETTINGS, answer, interface_of, options_of, shell
from tools import GFEC, RTL

RELEASE = Path(__file__).parent / "0.1"
MODULES, OPTIONS, ANSWERS = (
    json.loads((RELEASE / f"{name}.json").read_text()) for name in ("modules", "options", "answers")
)
pytestmark = pytest.mark.quick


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
            now = [next(it for it in now if it["name"] == preset["name"]) for preset in then]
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
        now = interface_of(module, settings, RTL)
        assert now["ports"] == then["ports"]
        assert now["parameters"][: len(then["parameters"])] == then["parameters"]


@pytest.mark.parametrize("command", OPTIONS)
def test_a_command_has_its_options(command):
    assert set(OPTIONS[command]) <= set(options_of(command, GFEC.parent))


@pytest.mark.parametrize("line", ANSWERS, ids=range(len(ANSWERS)))
def test_a_line_gives_its_answer(line):
    now, then = answer(line, GFEC.parent), ANSWERS[line]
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


def test_stored_vectors_pass_on_todays_cores_and_can_be_written_over(tmp_path):
    shutil.copytree(RELEASE / "stored/vectors", tmp_path, dirs_exist_ok=True)
    line = f"cp -r '{RTL}' rtl; sed 's|^|rtl/|' rtl/gfec.f >rtl.f; sh run.sh"
    done = shell(f"{line} && gfec vectors hamming:n=7 -o .", GFEC.parent, tmp_path)
    assert (done.returncode, done.stdout.count("PASS")) == (0, 2), done.stdout + done.stderr
