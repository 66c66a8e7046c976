"""The conventions of a gage study that is evaluated by its model."""

from typing import Literal

from msa_reports.core.fields import Fraction
from msa_reports.studies.gage_rr.method import Method


class ModelMethod(Method):
    analysis: Literal["anova"]
    """ANOVA, whose place REML takes where the readings are unbalanced."""
    negative_components: Literal["zero", "eliminate"]
    """`zero` keeps every term and counts a negative variance as zero. `eliminate` first removes the terms
    that are not significant, by backward elimination."""
    elimination_alpha: Fraction
    """Backward elimination keeps a term whose p-value is below this."""
