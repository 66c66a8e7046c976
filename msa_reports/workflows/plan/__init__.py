"""Compares designs of a gage R&R study before it is made (Ng 2002, 5-2)."""
