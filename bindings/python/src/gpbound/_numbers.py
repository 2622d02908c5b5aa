"""Exact numbers, which cross to the library and back as decimal text."""
from __future__ import annotations

import math
import numbers
from decimal import Decimal
from fractions import Fraction
from typing import Union

from ._c import c_string
from ._errors import InputError

Number = Union[int, float, Fraction, Decimal, str]


def decimal_text(value: Fraction) -> str:
    """All the digits of a fraction, or its form p/q if they do not end."""
    places = value.denominator.bit_length()  # it has fewer twos and fives than bits
    scaled = abs(value) * 10**places
    if scaled.denominator != 1:
        return str(value)
    whole, part = divmod(scaled.numerator, 10**places)
    return f"{'-' if value < 0 else ''}{whole}.{part:0{places}}".rstrip("0").rstrip(".")


def exact_text(value: object, what: str) -> bytes:
    """A float, of any width, prints as the shortest decimal that reads back as it."""
    if isinstance(value, (float, str, Decimal)):
        return c_string(repr(float(value)) if isinstance(value, float) else str(value))
    if isinstance(value, numbers.Rational):
        digits = decimal_text(Fraction(int(value.numerator), int(value.denominator)))
        if "/" in digits:
            raise InputError(f"{what} is {digits}, which no decimal states exactly; "
                             "scale the numbers, or round them")
        return digits.encode()
    if isinstance(value, numbers.Real):
        return str(value).encode()
    if getattr(value, "dtype", None) == "bool" and getattr(value, "ndim", None) == 0:
        return b"1" if value else b"0"
    raise InputError(f"{what} is {value!r}, which is not a real number")


def fraction(text: bytes | None) -> Fraction | None:
    return Fraction(text.decode()) if text else None


def estimate(value: float) -> float | None:
    """The library's NaN stands for a figure that does not exist."""
    return None if math.isnan(value) else value


def shown(value: Fraction | None) -> str:
    return "None" if value is None else decimal_text(value)
