"""Decision risk: guard bands, and the risks of accepting a bad part or rejecting a good one."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.risk.analysis import analyse
from msa_reports.studies.kinds.risk.presentation import present
from msa_reports.studies.kinds.risk.spec import RiskMethod, RiskSpec

KIND = Kind(
    name="risk",
    method=RiskMethod,
    shapes=lambda spec: {"data": Shape(optional=("part",))} if spec.data else {},
    judged={
        "cm": Judged("at_least"),
        "consumer_risk": Judged("at_most", form=".3g"),
        "producer_risk": Judged("at_most", form=".3g"),
    },
    design=(),
    analyse=analyse,
    present=present,
    spec=RiskSpec,
    undocumented=(
        "identification.test_plan",
        "conditions.start",
        "conditions.temperature",
        "conditions.humidity",
        "conditions.appraisers",
    ),
)
