"""The exports of a measuring machine: one file for each run, with many characteristics in each."""

from msa_reports.loading.machines.runs import describe_runs

__all__ = ["describe_runs"]
