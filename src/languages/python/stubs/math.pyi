"""Functions of real numbers."""

from typing import Iterable
from _markers import T

pi: float
"""A circle's circumference over its diameter."""

e: float
"""The base of the natural logarithm."""

tau: float
"""A circle's circumference over its radius."""

inf: float
"""Positive infinity, which is greater than any number."""

nan: float
"""Not a number, which equals nothing, itself included."""

def ceil(x: float, /) -> int:
    """The int at or above."""

def floor(x: float, /) -> int:
    """The int at or below."""

def trunc(x: float, /) -> int:
    """The int toward zero."""

def fabs(x: float, /) -> float:
    """The magnitude, as a float."""

def fmod(x: float, y: float, /) -> float:
    """The remainder, with the sign of `x`."""

def factorial(n: int, /) -> int:
    """The product of the ints from 1 to `n`."""

def gcd(*integers: int) -> int:
    """The greatest int that divides them all."""

def prod(iterable: Iterable[T], /, *, start: T = 1) -> T:
    """The product of the items."""

def isclose(a: float, b: float, *, rel_tol: float = 1e-09, abs_tol: float = 0.0) -> bool:
    """True if two numbers differ by no more than a tolerance."""

def isfinite(x: float, /) -> bool:
    """True for all but `nan` and the infinities."""

def isinf(x: float, /) -> bool:
    """True for either infinity."""

def isnan(x: float, /) -> bool:
    """True for `nan`, which `==` cannot find."""

def sqrt(x: float, /) -> float:
    """The square root."""

def pow(x: float, y: float, /) -> float:
    """`x` to the power `y`, always as a float."""

def exp(x: float, /) -> float:
    """`e` to the power `x`."""

def log(x: float, base: float = ..., /) -> float:
    """The natural logarithm, or the one to a base."""

def log2(x: float, /) -> float:
    """The logarithm to base 2."""

def log10(x: float, /) -> float:
    """The logarithm to base 10."""

def hypot(*coordinates: float) -> float:
    """A point's distance from the origin."""

def sin(x: float, /) -> float:
    """The sine of an angle in radians."""

def cos(x: float, /) -> float:
    """The cosine of an angle in radians."""

def tan(x: float, /) -> float:
    """The tangent of an angle in radians."""

def asin(x: float, /) -> float:
    """The angle in radians that has this sine."""

def acos(x: float, /) -> float:
    """The angle in radians that has this cosine."""

def atan(x: float, /) -> float:
    """The angle in radians that has this tangent."""

def atan2(y: float, x: float, /) -> float:
    """The angle in radians from the x axis to a point."""

def degrees(x: float, /) -> float:
    """An angle in radians, as degrees."""

def radians(x: float, /) -> float:
    """An angle in degrees, as radians."""

def lcm(*integers: int) -> int:
    """The least int that they all divide."""

def isqrt(n: int, /) -> int:
    """The square root, rounded down."""

def comb(n: int, k: int, /) -> int:
    """The ways to choose `k` of `n` things, in any order."""

def perm(n: int, k: int | None = None, /) -> int:
    """The ways to choose `k` of `n` things, in order."""

def fsum(seq: Iterable[float], /) -> float:
    """The total, without the rounding errors of adding one by one."""

def dist(p: Iterable[float], q: Iterable[float], /) -> float:
    """The distance between two points."""

def copysign(x: float, y: float, /) -> float:
    """The magnitude of `x`, with the sign of `y`."""

def modf(x: float, /) -> tuple[float, float]:
    """The fraction and the whole part."""

def cbrt(x: float, /) -> float:
    """The cube root."""

def exp2(x: float, /) -> float:
    """2 to the power `x`."""

def expm1(x: float, /) -> float:
    """`exp(x) - 1`, accurate for a small `x`."""

def log1p(x: float, /) -> float:
    """`log(1 + x)`, accurate for a small `x`."""

def sinh(x: float, /) -> float:
    """The hyperbolic sine."""

def cosh(x: float, /) -> float:
    """The hyperbolic cosine."""

def tanh(x: float, /) -> float:
    """The hyperbolic tangent."""
