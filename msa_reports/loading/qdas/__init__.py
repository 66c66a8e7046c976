"""The Q-DAS ASCII transfer format: DFQ, or DFD with DFX."""

from msa_reports.loading.qdas.parser import is_qdas
from msa_reports.loading.qdas.runs import describe_run
from msa_reports.loading.qdas.studies import describe_file, describe_study

__all__ = ["describe_file", "describe_run", "describe_study", "is_qdas"]
