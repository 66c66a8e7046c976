"""What the studies of accept and reject decisions on measured reference parts share."""
