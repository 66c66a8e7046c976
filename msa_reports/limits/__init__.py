"""Limit sets, and judging figures against them."""
