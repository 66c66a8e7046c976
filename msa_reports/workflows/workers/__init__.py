"""Shares long work among processes or machines, with the outcome and order that one process would give."""
