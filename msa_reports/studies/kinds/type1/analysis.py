"""The figures and findings of procedure 1 (Booklet 10, 4.1 and appendix C)."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError
from msa_reports.core.fields import Fraction
from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.studies.advice.standard import about_bias_test, about_drift, about_indices
from msa_reports.studies.advice.targets import about_resolution
from msa_reports.studies.bias import NO_SCATTER, IndexMethod, Repeats, indices, repeats, smallest_tolerance
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.resolution import resolution_figures


class Type1Method(IndexMethod):
    calibration_share_ideal: Fraction
    """The share of the tolerance below which the calibration uncertainty is ideal."""
    calibration_share_max: Fraction
    """The share of the tolerance from which the calibration uncertainty is too large."""
    calibration_share_negligible: Fraction
    """The share of |bias| + 4 s below which a one-sided acceptance limit leaves that uncertainty out."""


def analyse(subject: Subject[Type1Method]) -> Analysis:
    table, method, reference = subject.table, subject.method, subject.standard.value
    assert reference is not None
    values = table.numbers(table.used())
    if len(values) < 2:
        cause = f"Only {len(values)} of the readings count, and a standard deviation needs two."
        raise InputError(table.problem(None, cause, "Add the other readings, or exclude fewer."))
    sample = repeats(values, reference, method)
    tolerance = subject.characteristic.tolerance
    half_spread = Decimal(method.cg_spread / 2 * sample.sd)
    figures: dict[str, Any] = {
        **vars(sample),
        "spread": method.cg_spread * sample.sd,
        "spread_limits": (sample.mean - half_spread, sample.mean + half_spread),
        **vars(indices(sample, tolerance, method)),
        **resolution_figures(subject),
        "t_min_cg": smallest_tolerance(sample.sd, 0, subject.limit("cg"), method),
        "t_min_cgk": smallest_tolerance(sample.sd, sample.bias, subject.limit("cgk"), method),
        **_acceptance(subject, sample),
    }
    if tolerance is not None:
        room = tolerance * Decimal(repr(method.cg_tolerance_share))
        figures |= {
            "tolerance": tolerance,
            "room": room,
            "room_limits": (reference - room / 2, reference + room / 2),
        }
    findings = (*_bias_findings(subject, sample), *_standard_findings(subject, reference), *_gaps(subject))
    findings += _advice(subject, sample, values)
    return Analysis(
        figures, {"readings": sample.n}, findings, None if sample.sd else Message("type1.no_scatter")
    )


def _advice(subject: Subject[Type1Method], sample: Repeats, values: list[Decimal]) -> tuple[Finding, ...]:
    found = [
        *about_resolution(subject, sample.sd),
        *about_indices(subject, sample),
        *about_bias_test(subject, sample),
        *about_drift(subject, sample, subject.table.used(), values),
    ]
    return tuple({finding.key: finding for finding in found}.values())


def _acceptance(subject: Subject[Type1Method], sample: Repeats) -> dict[str, Any]:
    """C.3: USL + bias - 4 s - U, or LSL + bias + 4 s + U.

    The factor is three times the limit of Cg or Cgk, to one decimal: 4 for 1.33, 5 for 1.67 and 6 for 2.
    """
    characteristic = subject.characteristic
    limit = characteristic.lsl if characteristic.usl is None else characteristic.usl
    if limit is None or characteristic.tolerance is not None:
        return {}
    name, inwards = ("acceptance_lower", 1) if characteristic.usl is None else ("acceptance_upper", -1)
    index_limits = [value for value in (subject.limit("cg"), subject.limit("cgk")) if value]
    if not index_limits or not sample.sd:
        return {name: Undefined("undefined.not_judged") if sample.sd else NO_SCATTER}
    factor = round(3 * max(index_limits), 1)
    uncertainty = _calibration_uncertainty(subject) or 0.0
    if uncertainty < subject.method.calibration_share_negligible * (abs(sample.bias) + factor * sample.sd):
        uncertainty = 0.0
    shift = sample.bias + inwards * (factor * sample.sd + uncertainty)
    return {name: limit + Decimal(shift), "acceptance_factor": factor, "acceptance_uncertainty": uncertainty}


def _calibration_uncertainty(subject: Subject[Type1Method]) -> float | None:
    certificate = subject.standard.certificate
    return None if certificate is None or certificate.uncertainty is None else float(certificate.uncertainty)


def _bias_findings(subject: Subject[Type1Method], sample: Repeats) -> Iterator[Finding]:
    if sample.bias_significant is True and "bias_p" not in subject.criteria:
        args = {"bias": sample.bias, "p": sample.bias_p, "alpha": subject.method.bias_alpha}
        yield Finding("type1.bias_significant", args, "note")


def _standard_findings(subject: Subject[Type1Method], reference: Decimal) -> Iterator[Finding]:
    characteristic, method = subject.characteristic, subject.method
    (low, high), uncertainty = characteristic.bounds, _calibration_uncertainty(subject)
    if low is None or high is None or characteristic.tolerance is None:
        if uncertainty is None and (characteristic.lsl, characteristic.usl) != (None, None):
            yield Finding("type1.calibration_unknown")
        return
    if not low <= reference <= high:
        yield Finding(
            "type1.standard_outside", {"value": f"{reference:f}", "low": f"{low:f}", "high": f"{high:f}"}
        )
    if uncertainty is not None:
        share = float(Decimal(repr(uncertainty)) / characteristic.tolerance)
        if share >= method.calibration_share_max:
            yield Finding(
                "type1.calibration_too_large", {"share": share, "limit": method.calibration_share_max}
            )
        elif share >= method.calibration_share_ideal:
            args = {"share": share, "limit": method.calibration_share_ideal}
            yield Finding("type1.calibration_not_ideal", args, "note")


def _gaps(subject: Subject[Type1Method]) -> Iterator[Finding]:
    table = subject.table
    empty = [
        line
        for row, line in enumerate(table.lines)
        if not (table.columns["value"][row] or row in table.excluded)
    ]
    if empty:
        yield Finding("type1.empty_cells", {"lines": empty})
