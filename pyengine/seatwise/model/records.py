"""Named tuples that have gained fields since a release, yet unpack as they did in it."""

from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Any, TypeVar, cast

_Named = TypeVar("_Named", bound=type)


def unpacks_into(length: int) -> Callable[[_Named], _Named]:
    """Keep a NamedTuple `length` values long. Its later fields are read by name or by index.

    Give those defaults, as `dataclasses.asdict` rebuilds a tuple from the values it unpacks into.
    """

    def shortened(whole: Any) -> Any:
        later = {
            name: property(itemgetter(at)) for at, name in enumerate(whole._fields) if at >= length
        }
        about = {"__module__": whole.__module__, "__doc__": whole.__doc__}
        return type(whole.__name__, (_Short, whole), later | about | {"_shape": (whole, length)})

    return shortened


class _Short(tuple[Any, ...]):
    _shape: tuple[Any, int]  # the whole NamedTuple, and how many of its values are in the tuple
    _values: tuple[Any, ...]

    def __new__(cls, *args: Any, **keywords: Any) -> "_Short":
        whole, length = cls._shape
        values = tuple(whole(*args, **keywords))
        record = tuple.__new__(cls, values[:length])
        record._values = values
        return record

    @classmethod
    def _make(cls, values: Iterable[Any]) -> "_Short":
        return cls(*values)

    def _asdict(self) -> dict[str, Any]:
        return cast(dict[str, Any], self._shape[0](*self._values)._asdict())

    def _replace(self, **changes: Any) -> "_Short":
        return self._make(self._shape[0](*self._values)._replace(**changes))

    __replace__ = _replace

    def __getitem__(self, at: Any) -> Any:
        reach = max(at.start or 0, (at.stop or 0) - 1) if isinstance(at, slice) else at
        return (self._values if reach >= len(self) else tuple(self))[at]

    def __eq__(self, other: object) -> bool:
        return self._values == other._values if isinstance(other, _Short) else tuple(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self._values

    def __repr__(self) -> str:
        return repr(self._shape[0](*self._values))
