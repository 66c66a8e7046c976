"""Data files to tables of readings."""

from msa_reports.loading.readings.reader import Readings, read_readings

__all__ = ["Readings", "read_readings"]
