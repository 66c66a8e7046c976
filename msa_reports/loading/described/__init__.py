"""Data that describe their own characteristics: a Q-DAS file, or the runs of a measuring machine."""

from msa_reports.loading.described.source import Described, awaits_source, complete, describe

__all__ = ["Described", "awaits_source", "complete", "describe"]
