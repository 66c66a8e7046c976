"""Starts a study: a commented spec, and a workbook for collecting its readings."""
