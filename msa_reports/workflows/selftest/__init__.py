"""The program's own validation: it calculates the examples in `cases` and reports each comparison."""
