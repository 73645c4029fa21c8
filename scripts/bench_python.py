"""Times the Python module beside galois and reedsolo, and prints message MB/s as JSON."""

import json
import timeit
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

gfec, galois, reedsolo = (import_module(name) for name in ("gfec", "galois", "reedsolo"))
MOST_BLOCKS = 20000
PEER_BLOCKS = {"galois": 200, "reedsolo": 20}


def speed(call: Callable[[], object], message_bytes: float) -> float:
    """The best of nine, after a call that lets galois compile."""
    call()
    return message_bytes / min(timeit.repeat(call, number=1, repeat=9)) / 1e6


def each(call: Callable[[bytes], object], rows: list[bytes]) -> list[object]:
    return [call(row) for row in rows]


def measure(name: str, batch_peer: Any, block_peer: Any) -> dict[str, dict[str, float]]:
    codec, rng = gfec.Codec(name), np.random.default_rng(1)
    size, t = codec.alphabet_size, (codec.distance - 1) // 2
    messages = rng.integers(size, size=(MOST_BLOCKS, codec.message_length), dtype=np.uint8)
    clean = codec.encode(messages)
    damaged = clean.copy()
    for block in damaged:
        block[rng.choice(len(block), t, replace=False)] ^= rng.integers(1, size, t, dtype=np.uint8)
    assert (batch_peer.decode(batch_peer.field(damaged[:9])) == messages[:9]).all()
    assert (codec.decode(damaged).message == messages).all()

    def as_bytes(rows: NDArray[np.uint8]) -> list[bytes]:
        return [row.tobytes() for row in (rows if size > 2 else np.packbits(rows, 1))]

    each_has = codec.message_length * (size - 1).bit_length() / 8
    speeds = {}
    for job, rows in (("encode", messages), ("clean", clean), ("t errors", damaged)):
        method = "encode" if job == "encode" else "decode"
        ours = getattr(codec, method)
        calls = {
            "batch": (partial(ours, rows), MOST_BLOCKS),
            "block": (partial(each, ours, as_bytes(rows[:2000])), 2000),
        }
        count = PEER_BLOCKS["galois"]
        calls["galois"] = (
            partial(getattr(batch_peer, method), batch_peer.field(rows[:count])),
            count,
        )
        if block_peer:
            count = PEER_BLOCKS["reedsolo"]
            calls["reedsolo"] = (
                partial(each, getattr(block_peer, method), as_bytes(rows[:count])),
                count,
            )
        speeds[job] = {who: speed(call, count * each_has) for who, (call, count) in calls.items()}
    return speeds


if __name__ == "__main__":
    rs = "rs:n=255,k=223,poly=0x11d,fcr=1"
    results = {
        "RS(255,223)": measure(rs, galois.ReedSolomon(255, 223), reedsolo.RSCodec(32, fcr=1)),
        "BCH(255,223)": measure("bch:n=255,t=4,poly=0x11d", galois.BCH(255, 223), None),
    }
    print(json.dumps(results))
