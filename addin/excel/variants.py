"""COM's VARIANT, as VBA fills and reads it. The Python side of each value is the one that pywin32 gives the server."""

import ctypes
import itertools
from collections.abc import Sequence
from ctypes import byref, c_long, c_void_p
from datetime import datetime, timedelta
from typing import Any

win32: Any = ctypes  # for its members that exist only on Windows

# COM's numbers for the kinds of VARIANT.
_EMPTY = 0
_WHOLE = 3
_NUMBER = 5
_DATE = 7
_TEXT = 8
_ERROR = 10
_SWITCH = 11
_VARIANT = 12
_ARRAY = 0x2000
_ERROR_CODES = range(0x80020000 - 2**32, 0x800B0000 - 2**32)
_DAY_ZERO = datetime(1899, 12, 30)


class _Content(ctypes.Union):
    _fields_ = (
        ("pointer", c_void_p),
        ("number", ctypes.c_double),
        ("whole", ctypes.c_int32),
        ("switch", ctypes.c_int16),
        ("widest", c_void_p * 2),
    )


class Variant(ctypes.Structure):
    """One value as COM carries it: its `kind`, and the content of that kind."""

    _anonymous_ = ("content",)
    _fields_ = (("kind", ctypes.c_ushort), ("reserved", ctypes.c_ushort * 3), ("content", _Content))


def to_variant(value: Any) -> Variant:
    """Convert a call's arguments, of which a tuple of rows is a range; or one value.

    An error's code is a negative integer.
    """
    if isinstance(value, tuple):
        return _array([(len(value), 0)], [_argument(item) for item in value])
    if value is None:
        return Variant(kind=_EMPTY)
    if isinstance(value, bool):
        return Variant(kind=_SWITCH, switch=-value)
    if isinstance(value, str):
        return Variant(kind=_TEXT, pointer=_allocate("SysAllocString", value))
    if isinstance(value, datetime):
        return Variant(kind=_DATE, number=(value - _DAY_ZERO) / timedelta(days=1))
    if isinstance(value, int) and value in _ERROR_CODES:
        return Variant(kind=_ERROR, whole=value)
    return Variant(kind=_NUMBER, number=value)


def _argument(value: Any) -> Variant:
    if isinstance(value, tuple) and value and isinstance(value[0], tuple):
        return _array([(len(value), 1), (len(value[0]), 1)], [to_variant(cell) for row in value for cell in row])
    return to_variant(value)


def _array(bounds: Sequence[tuple[int, int]], items: Sequence[Variant]) -> Variant:
    """Return a COM array of these items.

    `bounds` has the length and the first index of each dimension.
    """
    pointer = _allocate("SafeArrayCreate", _VARIANT, len(bounds), _longs([*itertools.chain(*bounds)]))
    places = itertools.product(*(range(first, first + length) for length, first in bounds))
    for place, item in zip(places, items, strict=True):
        win32.oledll.oleaut32.SafeArrayPutElement(c_void_p(pointer), _longs(place), byref(item))
        win32.windll.oleaut32.VariantClear(byref(item))  # the array has a copy
    return Variant(kind=_ARRAY | _VARIANT, pointer=pointer)


def from_variant(variant: Variant) -> object:
    """Return a variant's value, with tuples for an array; None for an empty one, or a kind that is not used."""
    if variant.kind & _ARRAY:
        return _items(c_void_p(variant.pointer), ())
    if variant.kind == _TEXT:
        return ctypes.wstring_at(variant.pointer) if variant.pointer else ""
    plain = {_NUMBER: variant.number, _WHOLE: variant.whole, _ERROR: variant.whole, _SWITCH: bool(variant.switch)}
    return plain.get(variant.kind)


def _items(array: c_void_p, place: tuple[int, ...]) -> object:
    library = win32.oledll.oleaut32
    if len(place) < library.SafeArrayGetDim(array):
        first = c_long()
        last = c_long()
        library.SafeArrayGetLBound(array, len(place) + 1, byref(first))
        library.SafeArrayGetUBound(array, len(place) + 1, byref(last))
        return tuple(_items(array, (*place, index)) for index in range(first.value, last.value + 1))
    item = Variant()
    library.SafeArrayGetElement(array, _longs(place), byref(item))
    value = from_variant(item)
    win32.windll.oleaut32.VariantClear(byref(item))
    return value


def _allocate(name: str, *arguments: object) -> int:
    function = getattr(win32.windll.oleaut32, name)
    function.restype = c_void_p
    return int(function(*arguments))


def _longs(numbers: Sequence[int]) -> "ctypes.Array[c_long]":
    return (c_long * len(numbers))(*numbers)
