"""Fits a new spec to a data file that exists, by reading it as `check` will."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Shape, Table
from msa_reports.core.trees import dotted, leaves, look_up
from msa_reports.loading.described import complete, describe
from msa_reports.loading.places import Places
from msa_reports.loading.readings import Readings, read_readings
from msa_reports.loading.readings.files import fetch
from msa_reports.loading.readings.log import some
from msa_reports.loading.readings.survey import survey
from msa_reports.loading.validation import validated
from msa_reports.render.wording import Wording
from msa_reports.studies.data import Data
from msa_reports.studies.kind import Kind
from msa_reports.studies.spec import Spec
from msa_reports.workflows.new.spec_text import QUESTION, SpecText
from msa_reports.workflows.new.starter import Sheet, shape_of

_MOST_SHOWN = 5
_NAMED_KEY = re.compile(r"'(\w+)[':]")
_SOURCES = ("file", "files", "runs", "exclude", "attach")


@dataclass
class Understood:
    summary: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)


def take_in(
    kind: Kind, sheets: Sequence[Sheet], draft: SpecText, path: Path, named: str
) -> tuple[SpecText, Understood]:
    """The draft with the file in it, under the path `named`. A fault that no key can settle is an error.

    Of a kind's several tables, the file becomes the one as which it leaves least open.
    """
    tried, errors = [], []
    for sheet in sheets:
        own = deepcopy(draft)
        try:
            tried.append((own, _as_table(kind, sheet, own, path, named)))
        except InputError as error:
            errors.append(error)
    if not tried:
        raise errors[0]
    return min(tried, key=lambda one: len(one[1].questions) + len(one[1].warnings))


def _as_table(kind: Kind, sheet: Sheet, draft: SpecText, path: Path, named: str) -> Understood:
    if sheet.key == "data":
        return _as_data(kind, sheet, draft, path, named)
    plain = replace(kind, spec=Spec, shapes={"data": shape_of(kind, sheet)})
    found = _as_data(plain, sheet, draft, path, named)
    draft.settle_data(sheet)
    if "reference" in found.roles:
        draft.marks.pop("standard.value", None)
    found.summary.insert(0, f"The file was entered as {sheet.key}.")
    return found


def _as_data(kind: Kind, sheet: Sheet, draft: SpecText, path: Path, named: str) -> Understood:
    places = Places({(): (Path(path.name), 0)})
    fetch(path, Places({(): (path, 0)}))
    found = Understood()
    draft.values["data"] = {"file": named}
    draft.keys["data"] = {"file": ""}
    tree: dict[str, Any] = {"kind": kind.name, "data": {"file": path.as_posix()}}
    shape = kind.shapes_of(kind.spec.model_validate(tree))["data"]
    try:
        spec, readings = _read(kind, tree, shape, places, draft)
    except InputError as error:
        found.questions += _ask(draft, error.problems)
        if not draft.open(QUESTION):
            raise
        return found
    warnings = [one for one in readings.findings if one.severity == "warning"]
    found.roles += readings.tables[0].columns
    if not spec.standards:
        _list_standards(draft, sheet, readings.tables[0])
    found.summary += [*_said(readings.how), *_contents(spec, shape, readings)]
    found.warnings += _said(warnings)
    return found


def _said(messages: Sequence[Message | Finding]) -> Iterator[str]:
    """Only the first few of each sort."""
    words, seen, counts = Wording(), Counter[str](), Counter(one.key for one in messages)
    for message in messages:
        seen[message.key] += 1
        rest = counts[message.key] - _MOST_SHOWN
        if seen[message.key] <= _MOST_SHOWN:
            more = f" ({rest} more like this.)" if rest > 0 and seen[message.key] == _MOST_SHOWN else ""
            yield words.say(message) + more


def _list_standards(draft: SpecText, sheet: Sheet, table: Table) -> None:
    for factor in sheet.factors:
        named = {"name": table.columns.get(factor.role or ""), "value": table.columns.get("reference")}
        known = {key: cells for key, cells in named.items() if cells}
        if factor.listed and known:
            rows = dict.fromkeys(zip(*known.values(), strict=True))
            draft.list_under(factor.listed, [dict(zip(known, row, strict=True)) for row in rows])


def _read(
    kind: Kind, tree: dict[str, Any], shape: Shape, places: Places, draft: SpecText
) -> tuple[Spec, Readings]:
    spec, at = kind.spec.model_validate(tree), places.under("data")
    if description := describe(kind, spec, places):
        described = complete(tree, spec, description, places)
        spec = validated(kind.spec, described.tree, places)
        _leave_to_the_file(draft, described.tree)
        assert spec.data
        return spec, described.read(spec.data, shape, spec.all_characteristics, at)
    spec = kind.spec.model_validate(tree | _columns_found(draft, tree["data"], shape))
    assert spec.data
    return spec, read_readings(spec.data, shape, spec.all_characteristics, at)


def _columns_found(draft: SpecText, data: dict[str, Any], shape: Shape) -> dict[str, Any]:
    """Each column of readings becomes a characteristic, if that leaves nothing open about the file."""
    seen = survey(Path(data["file"]), shape)
    found = [{key: text for key, text in asdict(one).items() if text} for one in seen.characteristics]
    if seen.problems:
        return {}
    draft.values["data"] |= seen.data
    if not any(found):
        return {"data": data | seen.data}
    if len(found) == 1:
        draft.values["characteristic"] = found[0]
    else:
        draft.list_under("characteristic", found)
        draft.closing.append(
            "Delete the characteristics that you do not want. Each can have its own gage and standard, "
            "as in  standard: {value: 6.002}"
        )
    return {"data": data | seen.data, "characteristics": found}


def _leave_to_the_file(draft: SpecText, tree: dict[str, Any]) -> None:
    """What the file states is not copied, since the spec would override a later export."""
    own = tree.get("characteristics") or [tree.get("characteristic", {})]
    stated = {*tree, *(dotted(key) for key, _ in leaves(tree))}
    stated |= set.intersection(*({dotted(key) for key, _ in leaves(one)} for one in own))
    stated |= {re.sub(r"\.\d+", "", key).replace("standards.", "standard.") for key in stated}
    if "standards" in tree:
        draft.keys.pop("standard", None)
    for key in stated - {"kind", "data.file"}:
        *above, last = key.split(".")
        branch = look_up(draft.keys, ".".join(above)) if above else draft.keys
        if isinstance(branch, dict) and not isinstance(branch.get(last), dict):
            branch.pop(last, None)
    if len(own) > 1:
        del draft.keys["characteristic"]
        draft.closing.append(
            "The file's characteristics are all evaluated. To choose some, or to add to one:"
        )
        draft.closing.append("characteristics: [{number: 1, lower: 5.97, upper: 6.03}]")
    else:
        for key in own[0]:
            draft.keys["characteristic"].pop(key, None)
        if own[0].keys() & {"lower", "upper", "lower_allowance", "upper_allowance"}:
            draft.keys["characteristic"].pop("lower", None)
            draft.keys["characteristic"].pop("upper", None)
    draft.keys = _without_empty(draft.keys)
    draft.heading.append("Keys that the data file states are left out. One that you add overrides the file.")


def _without_empty(keys: dict[str, Any]) -> dict[str, Any]:
    inner = {name: _without_empty(one) if isinstance(one, dict) else one for name, one in keys.items()}
    return {name: one for name, one in inner.items() if one != {}}


def _contents(spec: Spec, shape: Shape, readings: Readings) -> Iterator[str]:
    table = readings.tables[0]
    for role, cells in table.columns.items():
        if role != shape.measured and (labels := [cell for cell in dict.fromkeys(cells) if cell]):
            yield f"{role.capitalize()}: {len(labels)} different ({', '.join(some(labels))})"
    pairs = list(zip(spec.all_characteristics, readings.tables, strict=True))
    if len(pairs) > 1:
        yield f"Characteristics: {len(pairs)}"
    for characteristic, table in pairs[:_MOST_SHOWN]:
        used = table.used(shape.measured)
        first = ", ".join(table.columns[shape.measured][row] for row in used[:_MOST_SHOWN])
        sides = (("lower", characteristic.lsl), ("upper", characteristic.usl))
        facts = [characteristic.unit, *(f"{side} {limit}" for side, limit in sides if limit is not None)]
        if (
            len(pairs) > 1
            and not characteristic.column
            and characteristic.lsl is None
            and characteristic.usl is None
        ):
            facts.append("no limits")
        name = " ".join(filter(None, [characteristic.number, characteristic.name])) or "Readings"
        about = f" ({', '.join(filter(None, facts))})" if any(facts) else ""
        yield f"{name}{about}: {len(used)} in all, starting with {first or 'none'}"


def _ask(draft: SpecText, problems: Sequence[Problem]) -> list[str]:
    """Each problem goes to the key that its remedy names, which stays empty."""
    keyed = [(_deciding_key(problem), problem) for problem in problems]
    if any(key == "layout" for key, _ in keyed):
        # Until the layout is known, nobody can say which headers are lacking.
        keyed = [(key, problem) for key, problem in keyed if key != "columns"]
        draft.closing.append(
            "If each reading has a row of its own, name the headers under 'columns' instead."
        )
    questions, asked = [], draft.keys["data"]
    for key, problem in keyed[:_MOST_SHOWN]:
        text = f"{f'Line {problem.line}: ' if problem.line else ''}{problem.cause} {problem.remedy}"
        questions.append(text)
        if key:
            asked[key] = f"{asked.get(key, '')} {text}".strip()
            draft.marks[f"data.{key}"] = QUESTION
        else:
            draft.closing.append(f"{QUESTION}: {text}")
    return questions


def _deciding_key(problem: Problem) -> str | None:
    named = _NAMED_KEY.findall(problem.remedy)
    return next((key for key in named if key in Data.model_fields and key not in _SOURCES), None)
