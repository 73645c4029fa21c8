"""Random configurations and corners. Each verifies and elaborates clean, or is refused by name."""

import json
import random

import pytest
from configurations import FAMILIES
from tools import GFEC, TOOLS, attempt, elaborate, gfec_json, numbers

CONFIGURATIONS = 304
CORNERS = [
    "rs:m=3,n=7,k=1 -P LANES=32 -P ERASURES=1",
    "rs:m=3,n=2,k=1,interleave=16",
    "rs:m=16,n=65535,k=65534",
    "rs:m=9,n=257,k=1",
    "bch:m=3,n=7,t=1 -P LANES=64",
    "bch:m=16,n=65535,t=1 -P LANES=64",
    "bch:m=16,n=1100,t=64",
    "bch:m=8,n=255,t=63",
    "hamming:n=65535",
    "secded:k=4",
    "secded:k=256",
]


def assert_elaborates_clean(core, tools):
    for tool in tools:
        done = elaborate(tool, core["module"], core["parameters"])
        assert (done.returncode, done.stdout + done.stderr) == (0, ""), (tool, core["parameters"])


def verified_core(code, options, role, seed, env):
    """The core's report, or None if the configuration is refused."""
    words = ["verify", code, "--core", role, "--seed", seed, "--blocks", 200]
    words += [word for name, value in options.items() for word in ("-P", f"{name}={value}")]
    done = attempt(GFEC, *words, "--json", env=env)
    if done.returncode == 2:
        # Our own rule, not a tool's complaint.
        assert "failed with status" not in done.stderr, (words, done.stderr)
        rule_words = ("must", "needs", "allows", "no BCH")
        assert any(word in done.stderr for word in rule_words), (words, done.stderr)
        return None
    assert done.returncode == 0, (words, done.stdout, done.stderr)
    return json.loads(done.stdout)["cores"][0]


@pytest.mark.parametrize("number", numbers(CONFIGURATIONS, quick=4))
def test_random_configuration(number, seed, scratch_cache, record_property):
    """Draws until a configuration verifies, so refused ones come on top of the count."""
    rng = random.Random(f"{seed} {number}")
    family = FAMILIES[number % len(FAMILIES)]
    role = "encoder" if rng.random() < 0.3 else "decoder"
    refused = 0
    while not (core := verified_core(*family(rng), role, seed, scratch_cache)):
        refused += 1
        assert refused < 40
    record_property("refused", refused)
    # Yosys is slow to elaborate, so it gets every ninth.
    assert_elaborates_clean(core, TOOLS if number % 9 == 8 else ("verilator", "icarus"))


@pytest.mark.parametrize("arguments", CORNERS)
def test_corner(arguments, seed):
    report = gfec_json("verify", *arguments.split(), "--seed", seed, "--blocks", 24)
    assert [core["ok"] for core in report["cores"]] == [True, True]
    for core in report["cores"]:
        assert_elaborates_clean(core, TOOLS)


def test_corner_of_100g_ethernet(seed):
    """The largest datapath; it takes too long to compile for `make test`."""
    report = gfec_json("verify", "kp4", "-P", "LANES=32", "--seed", seed)
    assert [core["ok"] for core in report["cores"]] == [True, True]
    assert all(core["blocks"] > 30 for core in report["cores"])
