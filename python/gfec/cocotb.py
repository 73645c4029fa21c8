"""Seeded stimulus and a scoreboard for any stream core, in blocks: they touch no pin."""

import operator
import sys
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from types import TracebackType
from typing import NamedTuple, Self, SupportsInt

from . import _core
from ._codec import Codec, places_of
from ._core_model import Role, is_decoder
from ._rows import integers

__all__ = ["Beat", "Block", "Mismatch", "Scoreboard", "Stimulus"]


def _cocotb_seed() -> int | None:
    return getattr(sys.modules.get("cocotb"), "RANDOM_SEED", None)


# While a test runs, cocotb 2 adds a hash of 160 bits to its seed, and that sum does not repeat the
# run. Tests are imported before that.
_SEED_AT_IMPORT = _cocotb_seed()
# A flag that has missed so many failures, and raised none, counts as dead.
_ENOUGH_TO_TELL = 8


class Mismatch(AssertionError):
    """The core differs from the plain codec."""


class Beat(NamedTuple):
    """The first lane is in the lowest bits. `keep` and `erased` have a bit for each lane."""

    data: int
    keep: int
    erased: int
    first: bool
    last: bool


@dataclass(frozen=True)
class Block:
    """What goes into a core, and what the plain codec makes of it."""

    symbols: list[int]
    erasures: list[int]
    expected: list[int]
    failed: bool
    corrected: int
    kinds: list[str]
    symbol_bits: int
    label: str

    def beats(self, lanes: int = 1) -> Iterator[Beat]:
        if lanes < 1:
            raise _core.Error(f"there must be a lane at least, not {lanes}")
        for start in range(0, len(self.symbols), lanes):
            symbols = self.symbols[start : start + lanes]
            yield Beat(
                sum(symbol << lane * self.symbol_bits for lane, symbol in enumerate(symbols)),
                2 ** len(symbols) - 1,
                sum(1 << at - start for at in self.erasures if start <= at < start + lanes),
                start == 0,
                start + lanes >= len(self.symbols),
            )


class Stimulus:
    """The blocks of `gfec verify`, without end. The seed is by default cocotb's, or else 1.

    The flags say which blocks the core takes: shortened ones, those beyond t, those with erasures,
    and runts, which are too short for a message. With `keep_parity` a decoder sends the parity too.
    """

    def __init__(
        self,
        code: str | Codec,
        role: Role,
        *,
        seed: int | None = None,
        short: bool = True,
        beyond: bool = True,
        erasures: bool = False,
        runts: bool = False,
        keep_parity: bool = False,
    ) -> None:
        codec = _core.RawCodec(code if isinstance(code, str) else code.name)
        if seed is None:
            seed = _cocotb_seed() if _SEED_AT_IMPORT is None else _SEED_AT_IMPORT
        whole = 1 if seed is None else operator.index(seed)
        self.seed = whole % 2**64
        # After an import from inside a test, only the argument can repeat the blocks.
        self._origin = f"seed {whole}" if whole < 2**64 else f"Stimulus(seed={self.seed})"
        taken = {"short": short, "beyond": beyond, "runts": runts}
        skipped = [kind for kind, is_taken in taken.items() if not is_taken]
        self._source = _core.BlockSource(
            codec, is_decoder(role), self.seed, erasures, keep_parity, skipped
        )
        self._alphabet_size = codec.alphabet_size
        self._symbol_bits = codec.alphabet_size.bit_length() - 1
        self._made = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Block:
        self._made += 1
        label = f"block {self._made - 1} of {self._origin}"
        return Block(*self._source.next(), self._symbol_bits, label)

    def take(self, count: int) -> list[Block]:
        return [next(self) for _ in range(count)]

    def block_of(self, symbols: Iterable[int], erasures: Iterable[int] = ()) -> Block:
        """For symbols of your own."""
        word = integers(list(symbols), self._alphabet_size, "symbol").tolist()
        judged = self._source.judged(word, places_of(erasures, len(word)))
        return Block(*judged, self._symbol_bits, "a block of your own")


class Scoreboard:
    """Holds what comes out to the blocks that went in, in order. As a context, it ends in finish().

    A core may be allowed to alter a block that fails, or to miss some of those.
    """

    def __init__(self, *, allow_altered: bool = False, allow_missed: bool = False) -> None:
        self._allow_altered, self._allow_missed = allow_altered, allow_missed
        self._waiting: deque[Block] = deque()
        self._first_mismatch: Mismatch | None = None
        self._flagged = 0
        self.checked = 0
        self.missed = 0
        self.covered: Counter[str] = Counter()

    @property
    def waiting(self) -> int:
        return len(self._waiting)

    def expect(self, block: Block) -> Block:
        self._waiting.append(block)
        return block

    def check(
        self,
        symbols: Iterable[SupportsInt],
        failed: SupportsInt | None = None,
        corrected: SupportsInt | None = None,
    ) -> None:
        """Takes the next block that came out. A status that is not given is not checked."""
        if not self._waiting:
            raise self._mismatch("a block came out, but none is due")
        block = self._waiting.popleft()
        flag = None if failed is None else int(failed) != 0
        count = None if corrected is None else int(corrected)
        if finding := self._difference(block, [int(it) for it in symbols], flag, count):
            raise self._mismatch(f"{block.label} ({', '.join(block.kinds)}): {finding}")
        self._flagged += bool(flag)
        self.checked += 1
        self.covered.update(block.kinds)

    def finish(self) -> None:
        """Fails unless all blocks came out right, and there was one."""
        if self._first_mismatch:
            raise self._first_mismatch
        if self._waiting:
            raise Mismatch(f"{self._waiting[0].label} never came out; {self.waiting} are due")
        if self.checked == 0:
            raise Mismatch("no block was checked")
        if self.missed >= _ENOUGH_TO_TELL and self._flagged == 0:
            raise Mismatch(f"the core never flags a block; it missed all {self.missed} failures")

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if error is None:
            self.finish()

    def _mismatch(self, finding: str) -> Mismatch:
        """It is kept, since a monitor's task may lose what it raises."""
        self._first_mismatch = self._first_mismatch or Mismatch(finding)
        return Mismatch(finding)

    def _difference(
        self, block: Block, symbols: list[int], failed: bool | None, corrected: int | None
    ) -> str | None:
        if len(symbols) != len(block.expected):
            return f"it has {len(symbols)} symbols, but should have {len(block.expected)}"
        if block.failed and failed is False and self._allow_missed:
            self.missed += 1
            return None
        if failed is not None and failed != block.failed:
            return f"failed: core {failed:d}, plain codec {block.failed:d}"
        if block.failed and self._allow_altered:
            return None
        for place, (got, due) in enumerate(zip(symbols, block.expected, strict=True)):
            if got != due:
                return f"symbol {place}: core {got:#x}, plain codec {due:#x}"
        if corrected is not None and corrected != block.corrected:
            return f"corrected: core {corrected}, plain codec {block.corrected}"
        return None
