"""What to do next: what dominates a failed study, how far it must fall, and which causes to check."""
