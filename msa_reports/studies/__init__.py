"""What a study is, and one folder for each kind under `kinds`."""
