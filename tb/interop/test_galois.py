"""The galois package as the judge of fields, Reed-Solomon and BCH."""

import galois
import numpy as np
import pytest
from tools import GFEC, attempt, gfec_json, run

# Compiling galois's kernels would take longer than these few words do in plain Python.
PLAIN = "python-calculate"


def field(order, poly=None):
    return galois.GF(order, irreducible_poly=poly, compile=PLAIN)


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in np.asarray(rows))


@pytest.mark.parametrize("order", [8, 256, 81, 929])
def test_field_tables(order):
    ours = gfec_json("field", order, "--table", "--primitive-elements", "--conjugates")
    theirs = field(order, ours["poly"] if ours["m"] > 1 else None)
    alpha = theirs(ours["alpha"])
    assert [row["integer"] for row in ours["elements"][1:]] == [
        int(alpha**i) for i in range(order - 1)
    ]
    assert ours["primitive_elements"] == sorted(map(int, theirs.primitive_elements))
    for row in ours["conjugates"][:12]:
        assert row["minimal_polynomial"] == str(
            (alpha ** row["exponents"][0]).minimal_poly()
        ).replace(" ", "")


def test_default_polynomials():
    for m in range(2, 17):
        assert gfec_json("field", 2**m, "--calc", "1")["poly"] == int(
            galois.matlab_primitive_poly(2, m)
        )


def hold_to(code, name, seed, engines):
    rng = np.random.default_rng(seed)
    messages = code.field.Random((12, code.k), seed=seed)
    codewords = code.encode(messages)
    received = codewords.copy()
    for number, word in enumerate(received):
        hit = rng.choice(code.n, number % (code.t + 2), replace=False)
        word[hit] += code.field.Random(len(hit), low=1, seed=rng)
    repaired, counts = code.decode(received, output="codeword", errors=True)
    # galois may return a word that is no codeword; the rule calls that a failure.
    failed = (counts < 0) | code.detect(repaired)
    repaired[failed] = received[failed]

    assert gfec_json("info", name)["generator"] == code.generator_poly.coeffs.tolist()
    for engine in engines:
        options = [name, "--format", "dec", "--engine", engine]
        assert run(GFEC, "encode", *options, input=lines(messages)) == lines(codewords)
        done = attempt(GFEC, "decode", *options, "--keep-parity", input=lines(received))
        assert (done.stdout, done.returncode) == (lines(repaired), int(failed.any()))


@pytest.mark.parametrize(("n", "k", "fcr"), [(15, 9, 1), (63, 54, 7)])
def test_reed_solomon(n, k, fcr, seed):
    code = galois.ReedSolomon(
        n, k, c=fcr, field=field(n + 1, galois.matlab_primitive_poly(2, n.bit_length()))
    )
    hold_to(code, f"rs:n={n},k={k},fcr={fcr}", seed, ["model", "rtl"])


def test_reed_solomon_in_odd_characteristic(seed):
    hold_to(
        galois.ReedSolomon(26, 20, field=field(27, 34)), "rs:p=3,n=26,k=20,poly=34", seed, ["model"]
    )


@pytest.mark.parametrize(("n", "k"), [(15, 7), (127, 99)])
def test_bch(n, k, seed):
    extension = field(n + 1, galois.matlab_primitive_poly(2, n.bit_length()))
    hold_to(
        galois.BCH(n, k, field=field(2), extension_field=extension),
        f"bch:n={n},k={k}",
        seed,
        ["model", "rtl"],
    )
