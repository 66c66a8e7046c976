"""What %GRR is a share of (Bosch Booklet 10, 4.2)."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.spec import Characteristic


@dataclass(frozen=True)
class Basis:
    """`variance` is the one that would be 100 %. It is zero where nothing can be related to this basis."""

    name: str
    variance: Fraction
    distance: Fraction | None = None


def filling(width: Decimal | Fraction, method: Method) -> Fraction:
    """The variance whose spread is as wide as `width`."""
    return (Fraction(width) / Fraction(str(method.spread))) ** 2


def choose_basis(characteristic: Characteristic, method: Method, mean: Decimal, total: Fraction) -> Basis:
    if method.basis == "process" and method.process_sd is not None:
        return Basis("process", Fraction(method.process_sd) ** 2)
    if method.basis == "tolerance":
        if characteristic.tolerance is not None:
            return Basis("tolerance", filling(characteristic.tolerance, method))
        for limit, sign in ((characteristic.usl, 1), (characteristic.lsl, -1)):
            if limit is not None and method.one_sided_basis == "distance":
                # Signed, or a gage would look the better the farther the parts lie beyond the limit.
                distance = sign * (Fraction(limit) - Fraction(mean))
                return Basis("distance", filling(2 * max(distance, Fraction(0)), method), distance)
    return Basis("total", total)
