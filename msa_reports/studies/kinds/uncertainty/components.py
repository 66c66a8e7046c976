"""The rows that come from the spec (VDA 5, 2011, 4.4.3), and the check that nothing counts twice."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from msa_reports.core.errors import Problem, Problems
from msa_reports.studies.kinds.uncertainty.budget import PROCESS, SYSTEM, Row, source
from msa_reports.studies.kinds.uncertainty.spec import Component, UncertaintyMethod, UncertaintySpec
from msa_reports.studies.kinds.uncertainty.temperature import thermal

# Table 3, and JCGM 100 (GUM), 4.3.9 and H.1.3.4, for the last two
_DIVISORS = {"rectangular": math.sqrt(3), "normal": 2, "triangular": math.sqrt(6), "u-shaped": math.sqrt(2)}
# One budget can have several different influences of these sorts.
_SEVERAL = ("MPE", "MS_REST", "OBJ", "IA", "T", "REST")
_SPELLINGS = {"IAI": "IA", "TD": "T", "TA": "T", "RESOLUTION": "RE", "BIAS": "BI", "LINEARITY": "LIN"}
_SPELLINGS |= {"CALIBRATION": "CAL", "REPRODUCIBILITY": "AV"}
# Each of these temperature models holds the uncertainty of the expansion coefficients.
_WITH_COEFFICIENTS = {"coefficient", "corrected", "uncorrected"}


def typed_rows(spec: UncertaintySpec, method: UncertaintyMethod, covered: dict[str, str]) -> list[Row]:
    """`covered` names, for each symbol that is in the budget already, the key that it comes from."""
    rows, problems = [], Problems()
    earlier: list[tuple[Component, str]] = []
    for part, components in (("system", spec.system), ("process", spec.process)):
        for index, component in enumerate(components.components if components else ()):
            symbol = _symbol(component, part)
            for cause, remedy in _conflicts(component, symbol, part, covered, earlier):
                cause = f"The component '{component.name}' {cause}"
                problems.append(Problem(cause, remedy, key=(part, "components", index)))
                break
            earlier.append((component, symbol))
            label = re.sub(r"^[uU]_", "", component.symbol) if component.symbol else None
            rows.append(replace(_row(component, symbol, method), name=component.name, label=label))
    problems.raise_any()
    return rows


def _symbol(component: Component, part: str) -> str:
    """Without a symbol, a name such as u_AV or Bias stands for one."""
    word = (component.symbol or component.name).upper().removeprefix("U_")
    if word in ("EV", "REPEATABILITY"):
        return "EVR" if part == "system" else "EVO"
    word = _SPELLINGS.get(word, word)
    if word in (*SYSTEM, *PROCESS) and not word.endswith("REST"):
        return word
    return "T" if component.temperature else "MS_REST" if part == "system" else "REST"


def _conflicts(
    component: Component,
    symbol: str,
    part: str,
    covered: dict[str, str],
    earlier: Sequence[tuple[Component, str]],
) -> Iterator[tuple[str, str]]:
    if symbol in covered:
        yield (
            f"would count u_{symbol} twice, since '{covered[symbol]}' covers it already.",
            "Remove it. If it is another influence, give it the symbol REST.",
        )
    if symbol not in (SYSTEM if part == "system" else PROCESS):
        other = "process" if part == "system" else "system"
        yield f"is u_{symbol}, which belongs to the {other}.", f"Move it under '{other}'."
    if component.temperature and symbol != "T":
        yield f"has a temperature model, but stands for u_{symbol}.", "Give it the symbol T."
    for one, its_symbol in earlier:
        if one.name.casefold() == component.name.casefold():
            yield "is listed twice.", "Remove one, or give different influences different names."
        if its_symbol == symbol and symbol not in _SEVERAL:
            yield f"would count u_{symbol} twice, after '{one.name}'.", "Keep one of them."
        if one.temperature and component.temperature:
            models = {one.temperature.model, component.temperature.model}
            if models <= _WITH_COEFFICIENTS and models != {"coefficient"}:
                yield f"would count the expansion coefficients twice, after '{one.name}'.", "Keep one model."


def _row(component: Component, symbol: str, method: UncertaintyMethod) -> Row:
    if component.limit is not None:
        shape, limit = component.distribution or "rectangular", float(component.limit)
        return Row(symbol, limit / _DIVISORS[shape], "B", source(shape, limit=limit))
    if paper := component.certificate:
        args = {"uncertainty": float(paper.uncertainty), "k": f"{paper.k:f}", "id": paper.id}
        origin = source("certificate" if paper.id else "expanded", **args)
        return Row(symbol, float(paper.uncertainty / paper.k), "B", origin)
    if temperature := component.temperature:
        given = temperature.inputs(method.expansion_uncertainty_share, method.temperature_uncertainty)
        u, error = thermal(temperature.model, given, float(method.reference_temperature))
        shown = {key: value * 1e6 if "alpha" in key else value for key, value in given.items()}
        printed = {key: f"{value:.12g}" for key, value in shown.items()}
        return Row(symbol, u, "B", source(temperature.model, error=error, **printed))
    return Row(symbol, float(component.u or 0), "B", source("given"))
