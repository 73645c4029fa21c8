"""The clock-accurate models of the Verilog cores."""

import operator
from typing import Literal, SupportsIndex, TypeAlias

import numpy as np

from . import _core
from ._codec import Codec

Role: TypeAlias = Literal["encoder", "decoder"]


def is_decoder(role: str) -> bool:
    if role not in ("encoder", "decoder"):
        raise _core.Error(f"the role is 'encoder' or 'decoder', not {role!r}")
    return role == "decoder"


def _number(value: SupportsIndex | np.bool_) -> int:
    return int(value if isinstance(value, np.bool_) else operator.index(value))


class CoreModel:
    """A core at its pins, just reset. `parameters` are those of `gfec cores`, such as LANES=4."""

    def __init__(self, code: str | Codec, role: Role, **parameters: SupportsIndex) -> None:
        settings = [f"{name}={_number(value)}" for name, value in parameters.items()]
        name = code if isinstance(code, str) else code.name
        self._model = _core.PinnedModel(name, is_decoder(role), settings)
        ports = self._model.ports
        self.module = self._model.module
        self.parameters = dict(self._model.parameters)
        """As Verilog literals, for a simulator to build the module with."""
        self.inputs = {port: bits for port, is_input, bits in ports if is_input}
        self.outputs = {port: bits for port, is_input, bits in ports if not is_input}
        self.latency = self._model.latency
        self.clocks_per_block = self._model.clocks_per_block

    def clock(self, **inputs: SupportsIndex) -> dict[str, int]:
        """Gives the outputs as they stand before a rising edge, and takes that edge.

        An input that is not named is 0.
        """
        if unknown := inputs.keys() - self.inputs.keys():
            known = ", ".join(self.inputs)
            raise _core.Error(f"{self.module} has no input {min(unknown)}; it has {known}")
        for port, bits in self.inputs.items():
            value = _number(inputs.get(port, 0))
            if not 0 <= value < 2**bits:
                raise _core.Error(f"{port} must be 0 to {2**bits - 1}, not {value}")
            self._model.write(port, value.to_bytes(-(-bits // 8), "little"))
        self._model.clock()
        return {port: int.from_bytes(self._model.read(port), "little") for port in self.outputs}
