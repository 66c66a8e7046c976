"""Nested mappings and lists, as YAML and JSON hold them."""

from collections.abc import Iterator, Mapping
from typing import Any


def merged(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    """Mappings merge key by key. Anything else, lists and None included, replaces what is beneath."""
    result = dict(base)
    for key, value in over.items():
        beneath = result.get(key)
        both = isinstance(value, Mapping) and isinstance(beneath, Mapping)
        result[key] = merged(result[key], value) if both else value
    return result


def leaves(tree: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], Any]]:
    """Every scalar with the keys and indices that lead to it."""
    if isinstance(tree, Mapping | list | tuple):
        for key, value in tree.items() if isinstance(tree, Mapping) else enumerate(tree):
            yield from leaves(value, (*path, key))
    else:
        yield path, tree


def dotted(path: tuple[Any, ...]) -> str:
    return ".".join(map(str, path))


def look_up(start: Any, name: str) -> Any:
    """Follows a dotted name through mappings and attributes; None where it leads nowhere."""
    for key in name.split("."):
        start = start.get(key) if isinstance(start, Mapping) else getattr(start, key, None)
    return start
