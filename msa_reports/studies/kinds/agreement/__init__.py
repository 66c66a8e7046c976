"""Procedure 7: how well test decisions agree with each other and with a reference."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.agreement.analysis import analyse
from msa_reports.studies.kinds.agreement.figures import AgreementMethod
from msa_reports.studies.kinds.agreement.presentation import present
from msa_reports.studies.ratings import RatedSpec

KIND = Kind(
    name="agreement",
    spec=RatedSpec,
    method=AgreementMethod,
    shapes={
        "data": Shape(
            required=("part",),
            optional=("appraiser", "trial", "reference", "reference_value"),
            measured="rating",
            numbers=("reference_value",),
            sparse=("reference",),
        )
    },
    judged={
        "kappa_min": Judged("at_least", form=".4f"),
        "cohen_kappa_min": Judged("at_least", form=".4f"),
        "effectiveness_percent": Judged("at_least"),
        "miss_percent": Judged("at_most"),
        "false_alarm_percent": Judged("at_most"),
        "bowker_p": Judged("at_least", form="p", meter=False),
    },
    design=("parts", "appraisers", "trials"),
    analyse=analyse,
    present=present,
    attribute=True,
    undocumented=("characteristic.limits",),
)
