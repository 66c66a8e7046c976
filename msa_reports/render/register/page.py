"""The register as one HTML file with its data, style, script and logo, which is replaced in one step."""

import hashlib
import json
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import replace

from msa_reports.render.html import filled
from msa_reports.render.look import Look, shipped_templates
from msa_reports.render.register.content import Listed, Plain, content
from msa_reports.render.wording import Wording

_SCRIPTS = ("parts.js", "chart.js", "lists.js", "details.js", "router.js")
_IMAGE_TYPES = {"jpg": "jpeg", "svg": "svg+xml"}


def register_page(listed: Sequence[Listed], events: Sequence[Plain], head: str, on: str, look: Look) -> bytes:
    words = Wording(look.language)
    style, script = _shipped("register.css"), "\n".join(map(_shipped, _SCRIPTS))
    policy = (
        f"default-src 'none'; script-src {_source(script)}; style-src {_source(style)}; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    # Without a "<", no text can end the element that holds the data.
    data = json.dumps(content(listed, events, on, words), separators=(",", ":")).replace("<", "\\u003c")
    look = replace(look, templates=None)
    values = {"policy": policy, "style": style, "script": script, "data": data, "logo": _logo(look)}
    return filled("register/index.html.j2", look, words=words, head=head, on=on, **values).encode()


def _shipped(name: str) -> str:
    return (shipped_templates() / "register" / name).read_text(encoding="utf-8")


def _source(text: str) -> str:
    """How a Content-Security-Policy allows exactly this text."""
    return f"'sha256-{b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _logo(look: Look) -> str | None:
    if not look.logo_name:
        return None
    suffix = look.logo_name.rpartition(".")[2]
    encoded = b64encode(look.assets[look.logo_name]).decode()
    return f"data:image/{_IMAGE_TYPES.get(suffix, suffix)};base64,{encoded}"
