"""Recognises a line that was meant as 'key: value', which YAML takes for plain text."""

import re

_SLIP = re.compile(r"\s*(?:- +)?([a-z_][a-z0-9_]*)(:(?=\S)|\s*[=：]\s*)((?:(?!: ).)+)")


def slip_in(line: str) -> tuple[str, str] | None:
    """The cause and the remedy, for a line such as `upper:6.030` or `upper = 6.030`."""
    match = _SLIP.fullmatch(line.rstrip())
    if not match or match[3].startswith("//"):
        return None
    key, mark, value = match.groups()
    fault = (
        "has no blank after its colon" if mark == ":" else f"is followed by '{mark.strip()}' instead of ': '"
    )
    return f"'{key}' {fault}.", f"Write '{key}: {value if len(value) <= 40 else '...'}'."
