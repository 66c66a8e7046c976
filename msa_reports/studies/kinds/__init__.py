"""Each folder here is a kind of study and defines `KIND`."""
