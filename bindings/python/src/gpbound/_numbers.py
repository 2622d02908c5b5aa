"""Exact numbers, which cross to the library and back as decimal text.

Long integers go to text and back through Decimal, since int refuses more than 4,300 digits.
"""
from __future__ import annotations

import math
import numbers
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union, cast

from ._c import c_string
from ._errors import InputError

Number = Union[int, float, Fraction, Decimal, str]


def decimal_text(value: Fraction) -> str:
    """All the digits of a fraction, or its form p/q if they do not end."""
    places = value.denominator.bit_length()  # it has fewer twos and fives than bits
    scaled, remainder = divmod(value.numerator * 10**places, value.denominator)
    if remainder:
        return f"{Decimal(value.numerator)}/{Decimal(value.denominator)}"
    sign, digits, _ = Decimal(scaled).as_tuple()
    return f"{Decimal((sign, digits, -places)):f}".rstrip("0").rstrip(".")


class Exact(Fraction):
    """A Fraction that prints in decimals, as the command does."""

    __slots__ = ()

    def __str__(self) -> str:
        return decimal_text(self)

    def __repr__(self) -> str:
        return f"Fraction({Decimal(self.numerator)}, {Decimal(self.denominator)})"

    def __format__(self, style: str) -> str:
        text = str(self)
        if not style:
            return text
        return format(float(self) if "/" in text else Decimal(text), style)


def exact_number(text: str) -> Fraction:
    """Reads a decimal, or the checker's p/q."""
    above, _, below = text.partition("/")
    return Exact(Fraction(Decimal(above)), Fraction(Decimal(below or 1)))


def exact_text(value: object, what: str) -> bytes:
    """A float, of any width, means the shortest decimal that reads back as it."""
    if isinstance(value, (float, str, Decimal)):
        return c_string(repr(float(value)) if isinstance(value, float) else str(value))
    if isinstance(value, numbers.Rational):
        digits = decimal_text(Fraction(int(value.numerator), int(value.denominator)))
        if "/" in digits:
            raise InputError(f"{what} is {digits}, which no decimal states exactly; "
                             "scale the numbers, or round them")
        return digits.encode()
    if isinstance(value, numbers.Real) and hasattr(value, "dtype"):
        import numpy as np  # str would follow NumPy's print options
        return np.format_float_scientific(cast(Any, value), unique=True, trim="0").encode()
    if isinstance(value, numbers.Real):
        return str(value).encode()
    if getattr(value, "dtype", None) == "bool" and getattr(value, "ndim", None) == 0:
        return b"1" if value else b"0"
    raise InputError(f"{what} is {value!r}, which is not a real number")


def fraction(text: bytes | None) -> Fraction | None:
    return exact_number(text.decode()) if text else None


def bound(holder: Any, side: str) -> Fraction | None:
    """From one of the library's structures. A modularity's decimal is rounded, and so not taken."""
    return fraction(getattr(holder, side + "_fraction") or getattr(holder, side + "_bound"))


def estimate(value: float) -> float | None:
    """The library's NaN stands for a figure that does not exist."""
    return None if math.isnan(value) else value
