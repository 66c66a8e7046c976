"""Specs and data files to typed studies, with positions for messages."""
