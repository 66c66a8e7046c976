"""Judges archived records again, under a new limit set or a new tolerance."""
