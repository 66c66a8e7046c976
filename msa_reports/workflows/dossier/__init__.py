"""Proves, from an archive, that the gages of a control plan are capable."""
