"""From sample blocks to the name of their code."""

from collections.abc import Sequence

from . import _core
from ._rows import Bytes, Data, integers, is_bytes, rows_of_bytes


def identify(samples: Data | Sequence[Bytes]) -> _core.Identity | None:
    """Takes about a dozen blocks of one length, or the bytes of a file of them.

    Blocks that are bytes are in the raw format. None says that no code was found.
    """
    if is_bytes(samples):
        kind, rows = "stream", [list(bytes(samples))]
    elif blocks := rows_of_bytes(samples):
        kind, rows = "bytes", integers(blocks, 256, "byte").tolist()
    else:
        array = integers(samples, 2**16, "symbol")
        if array.ndim != 2 and array.size > 0:
            raise _core.Error("the samples must have a row for each block")
        kind, rows = "numbers" if (array > 1).any() else "bits", array.astype(int).tolist()
    if not rows or not rows[0]:
        raise _core.Error("there are no samples")
    return _core.identify(kind, rows)
