"""What the commands do. Clocks, paths and workers live here."""
