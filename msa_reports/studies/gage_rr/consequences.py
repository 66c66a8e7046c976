"""What the components mean in use: the risks of wrong decisions, and Wheeler's classes of monitors."""

from decimal import Decimal
from fractions import Fraction

from msa_reports.core.messages import Undefined
from msa_reports.stats.centring import EXACT
from msa_reports.stats.misclassification import misclassification
from msa_reports.studies.gage_rr.estimates import Estimate
from msa_reports.studies.gage_rr.figures import NO_VARIATION, ONE_PART, Figures
from msa_reports.studies.gage_rr.method import Type2Method
from msa_reports.studies.spec import Characteristic

# The upper quartile of the standard normal distribution.
_QUARTILE = 0.6744897501960817
_NO_SUCH_PARTS = Undefined("gage_rr.undefined.no_such_parts")


def risks(characteristic: Characteristic, mean: Decimal, figures: Figures) -> Figures | Undefined:
    """In percent. A natural bound is no limit: no part is scrapped for it. GRR must not be zero."""
    limits = (characteristic.lsl, characteristic.usl)
    if limits == (None, None):
        return Undefined("gage_rr.undefined.no_limit")
    if isinstance(figures["pv"], Undefined):
        return ONE_PART
    if not figures["pv"]:
        return Undefined("gage_rr.undefined.no_part_variation")
    lower, upper = (None if limit is None else float(EXACT.subtract(limit, mean)) for limit in limits)
    found = vars(misclassification(lower, upper, figures["pv"], figures["grr"]))
    return {name: _NO_SUCH_PARTS if share is None else 100 * share for name, share in found.items()}


def emp(estimate: Estimate, method: Type2Method, ev: float) -> Figures | Undefined:
    """Wheeler, EMP III (2006). Each correlation counts one more component as error than the one before."""
    variances = estimate.variances
    if not variances["ev"]:
        return NO_VARIATION
    correlations, error = {}, Fraction(0)
    for name in ("ev", "av", "ia") if "pv" in variances else ():
        if name == "ev" or (name in variances and (name == "av" or variances[name])):
            error += variances[name]
            value = variances["pv"] / (variances["pv"] + error)
            rank = 1 + sum(value < Fraction(str(least)) for least in method.emp_classes)
            correlations[name] = {"correlation": float(value), "class": rank}
    return {"probable_error": _QUARTILE * ev, **correlations}
