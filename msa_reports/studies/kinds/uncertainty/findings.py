"""What the reader of a budget should know beside its figures."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msa_reports.core.messages import Finding, Undefined
from msa_reports.studies.citations import cited_by
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.uncertainty.budget import Row, student_factor
from msa_reports.studies.kinds.uncertainty.spec import UncertaintyMethod, UncertaintySpec

_Subject = Subject[UncertaintyMethod]
_MICROMETRES = ("µm", "μm", "um")


def findings(
    subject: _Subject,
    spec: UncertaintySpec,
    rows: Sequence[Row],
    figures: Mapping[str, Any],
    design: Mapping[str, int],
) -> Iterator[Finding]:
    symbols = {row.symbol for row in rows}
    if spec.process is None:
        yield Finding("uncertainty.system_alone")
    else:
        if "EVO" not in symbols:
            yield Finding("uncertainty.no_parts")
        if "T" not in symbols:
            yield Finding("uncertainty.no_temperature", severity="note")
        if spec.process.averaged > 1:
            yield Finding("uncertainty.averaged", {"count": spec.process.averaged})
        for one in spec.process.components:
            if one.temperature and subject.characteristic.unit in _MICROMETRES:
                args = {"name": one.name, "length": f"{one.temperature.length:f}"}
                yield Finding("uncertainty.length_unit", args)
            if one.temperature and one.temperature.model == "corrected":
                yield Finding("uncertainty.temperature_corrected")
    if "slope" in figures:
        bias = max(abs(one["bias"]) for one in figures["standards"])
        args_line = {"intercept": figures["intercept"], "slope": figures["slope"], "bias": bias}
        yield Finding("uncertainty.must_correct", args_line)
    elif not symbols & {"MPE", "BI"}:
        yield Finding("uncertainty.no_bias")
    if flat := [one["reference"] for one in figures.get("standards", ()) if not one["sd"]]:
        yield Finding("uncertainty.equal_standard", {"references": flat})
    if spec.system.mpe and subject.standards:
        yield Finding("uncertainty.standard_unused")
    if figures.get("estimator") == "reml":
        yield Finding("uncertainty.unbalanced", severity="note")
    if isinstance(figures.get("real_cp"), Undefined):
        yield Finding("uncertainty.cp_impossible")
    yield from _coverage(subject, figures, design)
    yield from _readings(subject)


def _coverage(subject: _Subject, figures: Mapping[str, Any], design: Mapping[str, int]) -> Iterator[Finding]:
    """Says where t was used. Where a design is small and it was not, says what it would have given."""
    asked, usual = subject.limits.rules("uncertainty").design, subject.method.coverage_factor
    short = {name for name, count in design.items() if count < (asked.get(name) or 0)}
    for part, small in (("ms", short - {"parts", "readings_parts"}), ("mp", short)):
        df, k, q = figures.get(f"df_{part}"), figures[f"k_{part}"], figures[f"q_{part}"]
        if not isinstance(df, int):
            continue
        args = {"what": f"figure.q_{part}", "df": df, "k": student_factor(usual, df)}
        if k != usual:
            yield Finding("uncertainty.student", args, "note")
        elif small and isinstance(q, float):
            yield Finding("uncertainty.not_student", args | {"q": q * student_factor(usual, df) / k})


def _readings(subject: _Subject) -> Iterator[Finding]:
    for table in subject.tables.values():
        cells = table.columns["value"]
        if empty := [
            line for row, line in enumerate(table.lines) if not (cells[row] or row in table.excluded)
        ]:
            yield Finding("uncertainty.empty_cells", {"file": table.files[0], "lines": empty})
    for _, _, cited in cited_by(subject):
        if count := len(cited.table().excluded):
            yield Finding("uncertainty.cited_excluded", {"id": cited.id, "count": count})
        theirs, ours = cited.gage.resolution, subject.gage.resolution
        if theirs and theirs != ours:
            yield Finding("uncertainty.cited_resolution", {"id": cited.id, "resolution": f"{theirs:f}"})
