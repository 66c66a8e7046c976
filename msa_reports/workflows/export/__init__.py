"""Results as tables, and readings as Q-DAS files."""
