"""Vocabulary that every stage shares: errors, messages, verdicts and tables."""
