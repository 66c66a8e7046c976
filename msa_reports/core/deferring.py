"""Keeps a library from importing parts of itself that a report does not need, until something uses them."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any


class _Name:
    """Stands for a function or class that was taken with `from module import name`."""

    def __init__(self, module: str, name: str) -> None:
        self._where = module, name

    def _real(self) -> Any:
        return getattr(import_module(self._where[0]), self._where[1])

    def __getattr__(self, name: str) -> Any:
        return getattr(self._real(), name)

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        return self._real()(*arguments, **named)

    def __instancecheck__(self, instance: Any) -> bool:
        return isinstance(instance, self._real())

    def __mro_entries__(self, _: Any) -> tuple[Any]:
        return (self._real(),)


class _Module(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if sys.modules.get(self.__name__) is not self:
            return getattr(import_module(self.__name__), name)
        if name.startswith("__"):
            raise AttributeError(name)
        return _Name(self.__name__, name)


@contextmanager
def deferring(*modules: str) -> Iterator[None]:
    """Imports within get stand-ins for these modules. Any later import gets the real ones."""
    absent = [name for name in modules if name not in sys.modules]
    sys.modules.update({name: _Module(name) for name in absent})
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]
