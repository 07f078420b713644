"""Values as JSON text. Formatting numbers is most of the work, which pydantic's writer does ten times faster."""

import json
import math
from contextlib import suppress
from typing import Any

import numpy as np
from pydantic_core import PydanticSerializationError, to_json

encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def strict(value: Any) -> Any:
    """JSON has no infinity."""
    if type(value) is list:
        return [strict(item) for item in value]
    return str(value) if type(value) is float and math.isinf(value) else value


def encode_plain(data: dict[str, Any]) -> str:
    """Finite numbers, text and lists of them, with no spaces between."""
    with suppress(PydanticSerializationError):  # half of a surrogate pair
        if (text := to_json(data, inf_nan_mode="null")).isascii():
            return text.decode()
    return json.dumps(data, allow_nan=False, separators=(",", ":"))


def encode_each(numbers: np.ndarray) -> list[str]:
    """Of a flat array, with null for NaN."""
    texts = to_json(numbers.tolist(), inf_nan_mode="null")[1:-1].decode().split(",") if numbers.size else []
    size = np.abs(numbers)
    for index in np.flatnonzero((size >= 1e16) | ((size < 1e-4) & (size > 0))).tolist():  # exponents are spelt apart
        texts[index] = encode(strict(numbers.item(index)))
    return texts
