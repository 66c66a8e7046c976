"""The Q-DAS ASCII transfer format: DFQ, or DFD with DFX."""

from msa_reports.loading.qdas.parser import is_qdas
from msa_reports.loading.qdas.runs import describe_run

__all__ = ["describe_run", "is_qdas"]
