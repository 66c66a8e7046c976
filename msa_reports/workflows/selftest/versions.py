"""What the program runs on."""

import platform
import re
import sqlite3
from importlib import metadata

from msa_reports.core.version import NAME

_REQUIREMENT = re.compile(r"([\w.-]+)\s*(?:\[([^\]]*)\])?")
_EXTRA = re.compile(r"""extra\s*==\s*["']([^"']+)""")


def python_version() -> str:
    return f"{platform.python_implementation()} {platform.python_version()}"


def libraries() -> dict[str, str]:
    """The installed packages that the program needs, with those that they need, and the native ones."""
    found = _native()
    waiting, seen = [(NAME, "")], set()
    while waiting:
        name, extras = step = waiting.pop()
        if step in seen:
            continue
        seen.add(step)
        try:
            package = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue  # needed only on another system
        if name != NAME:
            found[package.name] = package.version
        for requirement in package.requires or ():
            wanted, only_for = _REQUIREMENT.match(requirement), _EXTRA.search(requirement)
            if wanted and (name == NAME or not only_for or only_for[1] in re.split(r"[,\s]+", extras)):
                waiting.append((wanted[1], wanted[2] or ""))
    return dict(sorted(found.items(), key=lambda item: item[0].casefold()))


def _native() -> dict[str, str]:
    import pikepdf
    from matplotlib import ft2font

    import msa_reports.render.pages  # noqa: F401 (says what to do if Pango is missing)

    # isort: split
    from weasyprint.text.ffi import pango

    number = pango.pango_version()
    return {
        "FreeType": ft2font.__freetype_version__,
        "Pango": f"{number // 10_000}.{number // 100 % 100}.{number % 100}",
        "qpdf": pikepdf.__libqpdf_version__,
        "SQLite": sqlite3.sqlite_version,
    }
