"""From a plan to the columns and rows of its workbook."""

from msa_reports.core.tables import Shape
from msa_reports.render.collection_sheet import Collection, Column, collection_bytes
from msa_reports.render.wording import Wording
from msa_reports.render.workbook import Cell
from msa_reports.workflows.new.plan import Plan


def sheet_bytes(kind: str, shape: Shape, plan: Plan, paper: str) -> bytes:
    words, sheet = Wording(), plan.sheet
    shown = {factor.role: at for at, factor in enumerate(sheet.factors) if factor.role}
    columns = [Column(words("starter.order")), *(Column(role.capitalize()) for role in shown)]
    for entry in sheet.entries:
        number = entry.role in shape.numbers
        columns.append(
            Column(
                entry.role.capitalize(),
                takes="number" if number else "text",
                choices=entry.choices,
                refusal=words(
                    "starter.enter_number" if number else "starter.enter_choice", choices=entry.choices
                ),
                per=list(shown).index(entry.per) + 1 if entry.per else None,
            )
        )
    empty = [None] * len(sheet.entries)
    pages: list[list[list[Cell]]] = [
        [[order, *(labels[at] for at in shown.values()), *empty] for order, labels in enumerate(page, 1)]
        for page in plan.pages
    ]
    return collection_bytes(
        Collection(
            name=words("starter.sheet"),
            title=f"{words(f'{kind}.title')}: {words(f'{kind}.subtitle')}",
            instruction=sheet.instruction,
            footer=(
                words("starter.signed"),
                "" if plan.seed is None else words("starter.seed", seed=plan.seed),
                words("starter.page", page="&P", pages="&N"),
            ),
            columns=columns,
            pages=pages,
            paper=paper,
        )
    )
