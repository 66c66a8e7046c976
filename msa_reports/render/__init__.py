"""Records to PDF/A. Only `wording` is light enough for `check` to import."""
