"""Shortcuts through WeasyPrint 70. Nothing outside this folder knows its internals.

WeasyPrint styles, shapes and paints every cell of every report from scratch. The shortcuts have it do each
distinct thing once and remember the outcome, in caches of bounded size. They act only on a document made by
`tree.Source`; any other passes through to the library's own code.
The pages are the same either way, which a test checks for every example.
"""

from functools import cache, partial
from importlib import import_module

_VERSION = "70."


@cache
def installed() -> bool:
    """Puts the shortcuts in place, unless this WeasyPrint is not the one that they were written for."""
    if not import_module("weasyprint").__version__.startswith(_VERSION):
        return False
    try:
        from msa_reports.render.shortcuts import leaks, lines, painting, styles

        places = [
            (import_module(f"weasyprint.{module}"), name, shortcut)
            for module, name, shortcut in (
                ("document", "get_all_computed_styles", styles.computed),
                ("formatting_structure.build", "wrap_table", styles.wrapped_table),
                ("layout.block", "resolve_percentages", styles.resolve_lengths),
                ("layout.table", "resolve_percentages", styles.resolve_lengths),
                ("layout.inline", "resolve_percentages", styles.resolve_lengths),
                ("layout.block", "iter_line_boxes", lines.line_boxes),
                ("layout.block", "block_container_layout", lines.container),
                ("layout.background", "layout_box_backgrounds", painting.backgrounds),
                ("draw", "draw_border", painting.border),
                ("draw", "draw_block_level", painting.blocks),
                ("draw", "draw_inline_level", painting.line),
            )
        ]
        text_layout = import_module("weasyprint.text.line_break").Layout
        set_up = text_layout.setup
        originals = [getattr(module, name) for module, name, _ in places]
    except (ImportError, AttributeError):
        return False
    for (module, name, shortcut), original in zip(places, originals, strict=True):
        setattr(module, name, partial(shortcut, original))
    text_layout.setup = lambda layout, style: leaks.setup(set_up, layout, style)
    return True
