"""Reed-Solomon, BCH, Hamming and linear codes: the reference model of the gfec cores."""

from ._codec import Codec, Decoded, DecodedBatch, presets
from ._core import VERSION, Error, Field, Identity
from ._core_model import CoreModel
from ._identify import identify

__version__ = VERSION
__all__ = [
    "Codec",
    "CoreModel",
    "Decoded",
    "DecodedBatch",
    "Error",
    "Field",
    "Identity",
    "identify",
    "presets",
]
