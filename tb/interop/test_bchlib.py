"""bchlib wraps the Linux kernel's BCH code, so this is the format of NAND flash under Linux."""

import random

import bchlib
import pytest
from tools import GFEC, run

SECTOR = 512


@pytest.mark.parametrize("engine", [["--engine", "model"], ["--engine", "rtl", "-P", "LANES=8"]])
@pytest.mark.parametrize(("t", "flash"), [(4, 0), (8, 1)])
def test_nand_sectors(t, flash, engine, seed):
    rng = random.Random(seed)
    kernel = bchlib.BCH(t, m=13)
    # The NAND layer adds the complement of an erased sector's parity.
    mask = bytes(~byte & 0xFF if flash else 0 for byte in kernel.encode(b"\xff" * SECTOR))
    sectors = [b"\xff" * SECTOR] + [rng.randbytes(SECTOR) for _ in range(t)]
    pages = [
        sector + bytes(a ^ b for a, b in zip(kernel.encode(sector), mask, strict=True))
        for sector in sectors
    ]
    code = f"nand-bch{t}:flash={flash}"
    assert run(GFEC, "encode", code, *engine, input=b"".join(sectors), text=False) == b"".join(
        pages
    )

    noisy = [bytearray(page) for page in pages]
    for number, page in enumerate(noisy):
        for bit in rng.sample(range(8 * SECTOR + 13 * t), t - number):
            page[bit // 8] ^= 0x80 >> bit % 8
        parity = bytes(a ^ b for a, b in zip(page[SECTOR:], mask, strict=True))
        assert kernel.decode(bytes(page[:SECTOR]), parity) == t - number
    assert run(GFEC, "decode", code, *engine, input=b"".join(noisy), text=False) == b"".join(
        sectors
    )


@pytest.mark.parametrize("swap_bits", [False, True])
@pytest.mark.parametrize("m", range(6, 16))
def test_the_linux_layout(m, swap_bits, seed):
    rng = random.Random(seed + m)
    for t in rng.sample(range(1, min(2**m // (2 * m), 40)), 3):
        kernel = bchlib.BCH(t, m=m, swap_bits=swap_bits)
        data = rng.randbytes(rng.randint(1, (2**m - 1 - m * t) // 8))
        order = "lsb" if swap_bits else "msb"
        code = f"bch:m={m},k={8 * len(data)},t={t},layout=linux,bitorder={order}"
        page = bytearray(data + kernel.encode(data))
        assert run(GFEC, "encode", code, input=data, text=False) == page, code
        page[rng.randrange(len(page))] ^= 1 << rng.randrange(8)
        assert run(GFEC, "decode", code, input=bytes(page), text=False) == data, code
