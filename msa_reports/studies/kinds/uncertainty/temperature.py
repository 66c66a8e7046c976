"""The standard uncertainty from temperature (VDA 5, 2011, table 11 and annex B)."""

import math
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from msa_reports.core.fields import Model, NotNegative, Number, Positive, mistake

# For each model, the keys that it needs and those that it can use.
_KEYS = {
    "difference": (("difference", "alpha_part"), ()),
    "setting": (("part", "standard", "alpha_part", "alpha_standard"), ()),
    "coefficient": (("part",), ("alpha_part", "u_alpha_part")),
    "corrected": (
        ("part", "standard", "alpha_part", "alpha_standard"),
        ("u_alpha_part", "u_alpha_standard", "u_temperature"),
    ),
    "uncorrected": (("maximum", "alpha_part", "alpha_standard"), ("u_alpha_part", "u_alpha_standard")),
}
# No solid expands by this much for each kelvin.
_IMPOSSIBLE = Decimal("0.001")


def _per_kelvin(alpha: Decimal) -> Decimal:
    if abs(alpha) >= _IMPOSSIBLE:
        raise mistake(f"{alpha} per kelvin is impossible.", "Write 11.5 µm/(m·K) as 11.5e-6.")
    return alpha


_Alpha = Annotated[Number, AfterValidator(_per_kelvin)]
_AlphaUncertainty = Annotated[NotNegative, AfterValidator(_per_kelvin)]


class Temperature(Model):
    model: Literal["difference", "setting", "coefficient", "corrected", "uncorrected"]
    length: Positive
    """The measured length, in the characteristic's unit."""
    difference: NotNegative | None = None
    """The largest difference between the temperatures of part and standard, in K."""
    part: Number | None = None
    """The temperature of the part in °C."""
    standard: Number | None = None
    """The temperature of the standard or scale in °C."""
    maximum: Number | None = None
    """The temperature in °C that lies farthest from the reference temperature."""
    alpha_part: _Alpha | None = None
    """The part's expansion coefficient in 1/K."""
    alpha_standard: _Alpha | None = None
    """That of the standard or scale."""
    u_alpha_part: _AlphaUncertainty | None = None
    """The standard uncertainty of `alpha_part`."""
    u_alpha_standard: _AlphaUncertainty | None = None
    """The standard uncertainty of `alpha_standard`."""
    u_temperature: NotNegative | None = None
    """The standard uncertainty of each measured temperature, in K."""

    @model_validator(mode="after")
    def _fits_the_model(self) -> Self:
        needed, usable = _KEYS[self.model]
        given = [key for key, value in self if value is not None and key not in ("model", "length")]
        if absent := [key for key in needed if key not in given]:
            raise mistake(f"the model '{self.model}' needs {', '.join(absent)}.", "Add what is missing.")
        if unused := [key for key in given if key not in (*needed, *usable)]:
            raise mistake(
                f"the model '{self.model}' does not use {', '.join(unused)}.",
                "Remove that, or choose another model.",
            )
        if self.alpha_part is None and self.u_alpha_part is None:
            raise mistake("needs u_alpha_part or alpha_part.", "Give one of them.")
        return self

    def inputs(self, share: float, u_temperature: Decimal) -> dict[str, float]:
        """The model's numbers, with the conventions in place of uncertainties that are not given."""
        known = {key: float(value) for key, value in self if isinstance(value, Decimal)}
        defaults = {f"u_{key}": share * abs(known.get(key, 0)) for key in ("alpha_part", "alpha_standard")}
        defaults["u_temperature"] = float(u_temperature)
        return {key: value for key, value in defaults.items() if key in _KEYS[self.model][1]} | known


def thermal(model: str, given: dict[str, float], reference: float) -> tuple[float, float]:
    """The standard uncertainty, and the error by which the part reads too long unless it is corrected."""
    length, alpha, alpha_standard = (
        given["length"],
        given.get("alpha_part", 0),
        given.get("alpha_standard", 0),
    )
    if model == "difference":
        error = length * given["difference"] * alpha
        return abs(error) / math.sqrt(3), error
    part, standard = (given.get(key, given.get("maximum", 0)) - reference for key in ("part", "standard"))
    if model == "coefficient":
        return length * abs(part) * given["u_alpha_part"], 0.0
    error = length * (alpha * part - alpha_standard * standard)
    if model == "setting":
        return abs(error) / math.sqrt(3), error
    rest = length * math.hypot(part * given["u_alpha_part"], standard * given["u_alpha_standard"])
    if model == "corrected":  # B.5
        return math.hypot(rest, length * given["u_temperature"] * math.hypot(alpha, alpha_standard)), error
    return (abs(error) + 2 * rest) / math.sqrt(3), error  # B.6 to B.8
