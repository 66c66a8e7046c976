"""An append-only folder of records: appending, searching and verifying."""
