"""Fills the Jinja templates."""

import traceback
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateSyntaxError,
)

from msa_reports.core.errors import InputError, Problem
from msa_reports.render.look import Look, shipped_templates


@lru_cache(maxsize=4)
def _environment(own: Path | None) -> Environment:
    """The user's folder comes first. A template there extends ours under the name `shipped/<name>`."""
    shipped = FileSystemLoader(shipped_templates())
    loaders = [
        *([FileSystemLoader(own, encoding="utf-8-sig")] if own else []),
        shipped,
        PrefixLoader({"shipped": shipped}),
    ]
    return Environment(
        loader=ChoiceLoader(loaders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def filled(template: str, look: Look, **values: Any) -> str:
    return "".join(filling(template, look, **values))


def filling(template: str, look: Look, **values: Any) -> Iterator[str]:
    """The text bit by bit, for a document that is too long to be held at once."""
    try:
        yield from _environment(look.templates).get_template(template).generate(look=look, **values)
    except Exception as error:
        if look.templates is None:
            raise
        file, line = _place_of(error, look.templates)
        cause = f"The template fails: {getattr(error, 'message', None) or error!r}."
        raise InputError(
            Problem(cause, "Correct it; docs/templates.md lists blocks and values.", file, line)
        ) from None


def _place_of(error: Exception, folder: Path) -> tuple[str, int | None]:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        return error.filename, error.lineno
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if Path(frame.filename).is_relative_to(folder)]
    return (own[-1].filename, own[-1].lineno) if own else (str(folder), None)
