"""Charts: `shapes` describes them without matplotlib, `drawing` turns them into PDF."""
