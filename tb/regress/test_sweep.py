"""Random configurations and corners. Each verifies and lints clean, or is refused by name."""

import json
import random

import pytest
from tools import GFEC, attempt, elaborate, gfec_json

CONFIGURATIONS = 320


def stream_options(rng, most_lanes, steps):
    return {
        "LANES": rng.choice([1, 1, 2, 3, rng.randint(1, 8), rng.randint(1, most_lanes)]),
        "KEEP_PARITY": rng.randint(0, 1),
        "CUT_THROUGH": int(rng.random() < 0.3),
        "SOLVER_CYCLES": rng.choice([0, 0, rng.randint(max(steps - 2, 1), 4 * steps)]),
    }


def random_rs(rng):
    m = rng.choice([3, 4, 5, 6, 8, rng.randint(3, 16)])
    n = rng.randint(2, min(2**m - 1, 70))
    parity = rng.randint(1, min(n - 1, 8))
    code = f"rs:m={m},n={n},k={n - parity},fcr={rng.randrange(2**m)}"
    code += f",prim={rng.choice([1, rng.randint(1, 2**m - 2)])}"
    if m == 8:
        code += rng.choice(["", ",poly=0x187,basis=dual", ",poly=0x11b,alpha=3"])
    options = stream_options(rng, 32 if m < 7 else 6, parity) | {"ERASURES": rng.randint(0, 1)}
    if rng.random() < 0.2:
        code += f",interleave={rng.randint(2, 16)}"
        options["LANES"] = 1 if rng.random() < 0.9 else 2
    return code, options


def random_bch(rng):
    m = rng.randint(3, 16)
    t = rng.randint(1, min(6, 2 ** (m - 2) - 1))
    n = min(2**m - 1, m * t + rng.randint(0, 150))
    code = f"bch:m={m},n={n},t={t},flash={rng.randint(0, 1)}"
    return code, stream_options(rng, 64 if m < 9 else 16, t)


def random_hamming(rng):
    m = rng.randint(2, 16)
    n = rng.randint(m + 1, min(2**m - 1, 300))
    return f"hamming:n={n},k={n - m}", {"KEEP_PARITY": rng.randint(0, 1)}


def random_word_code(rng):
    n = rng.randint(3, 14)
    rows = "/".join(f"{rng.getrandbits(n):0{n}b}" for _ in range(rng.randint(1, n - 1)))
    code = rng.choice(
        [
            f"secded:k={rng.randint(4, 256)}",
            f"linear:{rng.choice('gh')}={rows},complete={rng.randint(0, 1)}",
            f"cyclic:n={n},gen={rng.getrandbits(5) | 1},systematic={rng.randint(0, 1)}",
        ]
    )
    return code, {"REGISTER_INPUT": rng.randint(0, 1), "REGISTER_OUTPUT": rng.randint(0, 1)}


def check(code, options, role, seed, env):
    """Returns whether the configuration verified, as against being refused."""
    words = ["verify", code, "--core", role, "--seed", seed, "--blocks", 200]
    words += [word for name, value in options.items() for word in ("-P", f"{name}={value}")]
    done = attempt(GFEC, *words, "--json", env=env)
    if done.returncode == 2:
        # Our own rule, not a tool's complaint.
        assert "failed with status" not in done.stderr, (words, done.stderr)
        assert any(word in done.stderr for word in ("must", "needs", "allows", "no BCH")), words
        return False
    assert done.returncode == 0, (words, done.stdout, done.stderr)
    core = json.loads(done.stdout)["cores"][0]
    lint = elaborate("verilator", core["module"], core["parameters"])
    assert (lint.returncode, lint.stderr) == (0, ""), words
    return True


@pytest.mark.parametrize(
    "number",
    [pytest.param(i, marks=[pytest.mark.quick] * (i < 4)) for i in range(CONFIGURATIONS)],
)
def test_random_configuration(number, seed, scratch_cache, record_property):
    """Draws until a configuration verifies, so refused ones come on top of the count."""
    rng = random.Random(f"{seed} {number}")
    family = [
        random_rs,
        random_bch,
        random_word_code,
        random_rs,
        random_rs,
        random_bch,
        random_rs,
        random_hamming,
    ][number % 8]
    role = "encoder" if rng.random() < 0.3 else "decoder"
    refused = 0
    while not check(*family(rng), role, seed, scratch_cache):
        refused += 1
        assert refused < 20
    record_property("refused", refused)


@pytest.mark.parametrize(
    "arguments",
    [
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
    ],
)
def test_corner(arguments, seed, scratch_cache):
    report = gfec_json(
        "verify", *arguments.split(), "--seed", seed, "--blocks", 30, env=scratch_cache
    )
    for core in report["cores"]:
        for tool in ("verilator", "icarus"):
            done = elaborate(tool, core["module"], core["parameters"])
            assert (done.returncode, done.stdout + done.stderr) == (0, "")
