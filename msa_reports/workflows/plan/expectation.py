"""The gage that the user expects, in the terms of a limit set."""

from dataclasses import dataclass

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.stats.planning import Variances
from msa_reports.studies.gage_rr.method import Method

# An assumption about the gage, not a rule for judging it. The output states it.
USUAL_APPRAISER_SHARE = 0.2
_SMALLEST, _LARGEST = 1e-12, 1e12


@dataclass(frozen=True)
class Stated:
    """The options that describe the gage."""

    grr_percent: float | None
    appraiser_share: float | None
    ev: float | None
    av: float | None
    ia: float | None
    pv: float | None
    tolerance: float | None


@dataclass(frozen=True)
class Expectation:
    """`whole` is the variance that makes 100 %, or None where that is each study's own total."""

    variances: Variances
    whole: float | None


def _check(stated: Stated, crossed: bool) -> None:
    problems = Problems()
    given = {name.replace("_", "-"): value for name, value in vars(stated).items() if value is not None}
    for option, value in given.items():
        if option in ("appraiser-share", "av", "ia") and not crossed:
            problems.append(Problem(f"--{option} does not apply without appraisers.", "Plan a type2 study."))
        elif option == "appraiser-share":
            if not 0 <= value < 1:
                problems.append(Problem(f"--{option} must be from 0 to below 1.", "Write 20 % as 0.2."))
        elif not (_SMALLEST <= value <= _LARGEST or (value == 0 and option in ("av", "ia"))):
            problems.append(
                Problem(f"--{option} cannot be {value:g}.", "Give a positive number of usual size.")
            )
    if given.keys() & {"grr-percent", "appraiser-share"} and given.keys() & {"ev", "av", "ia"}:
        remedy = "Give --grr-percent and --appraiser-share, or --ev, --av and --ia."
        problems.append(Problem("The gage is described in two ways.", remedy))
    elif not given.keys() & {"grr-percent", "ev"}:
        remedy = "Give --grr-percent, or its standard deviation with --ev."
        problems.append(Problem("The plan needs the gage that you expect.", remedy))
    elif crossed and "ev" in given and "av" not in given:
        remedy = "Give --av, which decides how many appraisers are needed. It may be 0."
        problems.append(Problem("The variation between appraisers is missing.", remedy))
    problems.raise_any()


def _whole(stated: Stated, method: Method, needed: bool) -> float:
    """Its size does not matter if nothing else is given in the characteristic's unit."""
    if method.basis == "process" and method.process_sd is not None:
        return float(method.process_sd) ** 2
    if method.basis == "tolerance" and stated.tolerance is not None:
        return (stated.tolerance / method.spread) ** 2
    if not needed:
        return 1.0
    if method.basis == "tolerance":
        raise InputError(Problem("The limit set relates GRR to the tolerance.", "Give --tolerance."))
    remedy = "Plan with a limit set whose conventions give 'process_sd'."
    raise InputError(Problem("The limit set relates GRR to a process whose spread it does not give.", remedy))


def expectation_of(stated: Stated, method: Method, *, crossed: bool, ndc_judged: bool) -> Expectation:
    _check(stated, crossed)
    percent, total = stated.grr_percent, method.basis == "total"
    if stated.pv is None and (percent is None if total else ndc_judged):
        remedy = "Give their standard deviation with --pv."
        raise InputError(Problem("Under this limit set, the verdict depends on the parts' spread.", remedy))
    part = (stated.pv or 0) ** 2
    whole = None if total else _whole(stated, method, needed=percent is None or ndc_judged)
    if percent is None:
        av, ia, ev = (value or 0 for value in (stated.av, stated.ia, stated.ev))
        return Expectation(Variances(part, av**2, ia**2, ev**2), whole)

    grr = (percent / 100) ** 2 * (whole or 1)
    if total:
        if percent >= 100:
            raise InputError(
                Problem("GRR is a part of the total variation.", "Give --grr-percent below 100.")
            )
        part = 1 - grr
    share = USUAL_APPRAISER_SHARE * crossed if stated.appraiser_share is None else stated.appraiser_share
    return Expectation(Variances(part, share * grr, 0, (1 - share) * grr), whole)
