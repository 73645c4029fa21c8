"""Codecs by name."""

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import Error
from ._rows import Bytes, Data, Rows, integer_array, integers, unpacked

Form = TypeVar("Form")
Erasures: TypeAlias = Iterable[int] | Iterable[Iterable[int]] | NDArray[Any] | None


@dataclass(frozen=True, eq=False)
class Decoded(Generic[Form]):
    """A codeword that fails stays as it was received."""

    ok: bool
    message: Form
    block: Form
    positions: list[int]

    @property
    def corrected(self) -> int:
        return len(self.positions)

    def __bool__(self) -> bool:
        return self.ok


@dataclass(frozen=True, eq=False)
class DecodedBatch(Generic[Form]):
    """Each member has a row for each block."""

    ok: NDArray[np.bool_]
    message: Form
    block: Form
    corrected: NDArray[np.int64]
    _all_positions: NDArray[np.uint32] = field(repr=False)

    @cached_property
    def positions(self) -> list[list[int]]:
        places, ends = self._all_positions.tolist(), np.cumsum(self.corrected).tolist()
        return [places[start:end] for start, end in zip([0, *ends], ends, strict=False)]

    def __bool__(self) -> bool:
        return bool(self.ok.all())


def presets() -> dict[str, str]:
    """Each preset, and the name that it stands for."""
    return dict(_core.presets())


def places_of(erasures: Any, length: int) -> list[int]:
    """From places, or from a mask of booleans."""
    if erasures is None:
        return []
    array = integer_array(
        erasures if isinstance(erasures, np.ndarray) else list(erasures), "erasure"
    )
    if array.ndim != 1:
        raise Error("a block's erasures are a list of places, or a mask of booleans")
    if array.dtype.kind != "b":
        places = [int(place) for place in integers(array, length, "erasure")]
        if len(set(places)) < len(places):
            raise Error("a place is erased twice; a mask must be of booleans, not of 0 and 1")
        return places
    if len(array) != length:
        raise Error(f"a mask of erasures must have {length} flags, not {len(array)}")
    return [int(place) for place in np.flatnonzero(array)]


def _erasures_by_row(erasures: Erasures, rows: Rows) -> list[list[int]]:
    if erasures is None:
        return []
    if not rows.is_batch:
        return [places_of(erasures, rows.length)]
    listed: list[Any] = list(erasures)
    if not all(isinstance(row, Iterable) for row in listed):
        raise Error("a batch needs a row of erasures for each block")
    return [places_of(row, rows.length) for row in listed]


class Codec:
    """A code, by a name that the gfec command takes. Threads may share it.

    Bytes are in the raw format; lists and arrays hold a symbol in each item, unless `raw` is set.
    Two dimensions are a batch. A result has the form of its input.
    """

    def __init__(self, name: str) -> None:
        self._raw = _core.RawCodec(name)
        for remark in _core.remarks(name):
            warnings.warn(remark, stacklevel=2)

    @property
    def name(self) -> str:
        """With every parameter spelled out."""
        return self._raw.name

    @property
    def block_length(self) -> int:
        return self._raw.block_length

    @property
    def message_length(self) -> int:
        return self._raw.message_length

    @property
    def alphabet_size(self) -> int:
        return self._raw.alphabet_size

    @property
    def distance(self) -> int:
        """A codeword decodes with e errors and f erasures if 2e + f is less than this."""
        return self._raw.distance

    @cached_property
    def field(self) -> _core.Field:
        """That of the generator's roots, or else of the symbols."""
        return self._raw.field()

    @overload
    def encode(self, message: Bytes) -> bytes: ...  # type: ignore[overload-overlap]
    @overload
    def encode(self, message: NDArray[Any], *, raw: bool = False) -> NDArray[Any]: ...
    @overload
    def encode(self, message: Sequence[int]) -> list[int]: ...
    @overload
    def encode(self, message: Sequence[Bytes]) -> list[bytes]: ...  # type: ignore[overload-overlap]
    @overload
    def encode(self, message: Sequence[Sequence[int]]) -> list[list[int]]: ...
    def encode(self, message: Data, *, raw: bool = False) -> Any:
        """A short message gives a shortened block."""
        rows = Rows.of(self._raw, message, raw, is_block=False)
        length = rows.length + self.block_length - self.message_length
        blocks = rows.room_for(length)
        self._raw.encode_rows(rows.raw, rows.length, blocks)
        return rows.like(blocks, length)

    @overload
    def decode(self, block: Bytes, erasures: Erasures = ()) -> Decoded[bytes]: ...  # type: ignore[overload-overlap]
    @overload
    def decode(
        self, block: np.ndarray[tuple[int], Any], erasures: Erasures = (), *, raw: bool = False
    ) -> Decoded[NDArray[Any]]: ...
    @overload
    def decode(
        self, block: NDArray[Any], erasures: Erasures = (), *, raw: bool = False
    ) -> DecodedBatch[NDArray[Any]]: ...
    @overload
    def decode(self, block: Sequence[int], erasures: Erasures = ()) -> Decoded[list[int]]: ...
    @overload
    def decode(  # type: ignore[overload-overlap]
        self, block: Sequence[Bytes], erasures: Erasures = ()
    ) -> DecodedBatch[list[bytes]]: ...
    @overload
    def decode(
        self, block: Sequence[Sequence[int]], erasures: Erasures = ()
    ) -> DecodedBatch[list[list[int]]]: ...
    def decode(self, block: Data, erasures: Erasures = (), *, raw: bool = False) -> Any:
        """A block that cannot be corrected is a result, not an exception."""
        rows = Rows.of(self._raw, block, raw, is_block=True)
        blocks = rows.raw.copy()
        ok, corrected = np.empty(len(blocks), np.bool_), np.empty(len(blocks), np.int64)
        erased = _erasures_by_row(erasures, rows)
        found = self._raw.decode_rows(blocks, rows.length, erased, ok, corrected)
        positions = np.frombuffer(found, np.uint32)
        message, whole = self._message_of(rows, blocks), rows.like(blocks, rows.length)
        if rows.is_batch:
            return DecodedBatch(ok, message, whole, corrected, positions)
        return Decoded(bool(ok[0]), message, whole, positions.tolist())

    def explain(self, block: Data, erasures: Erasures = ()) -> list[dict[str, Any]]:
        """The working of each codeword of one block: syndromes, the solver's steps, the result."""
        rows = Rows.of(self._raw, block, False, is_block=True)
        if rows.is_batch:
            raise Error("explain takes one block, not a batch")
        symbols = unpacked(self._raw, rows.raw, rows.length)[0].tolist()
        return self._raw.explain(symbols, places_of(erasures, rows.length))

    def _message_of(self, rows: Rows, blocks: NDArray[np.uint8]) -> Any:
        parity = self.block_length - self.message_length
        length = rows.length - parity if rows.length > parity else rows.length
        messages = rows.room_for(length)
        self._raw.messages_of_rows(blocks, rows.length, messages)
        return rows.like(messages, length)

    def __repr__(self) -> str:
        return f"Codec({self.name!r})"

    def __reduce__(self) -> tuple[type["Codec"], tuple[str]]:
        return Codec, (self.name,)
