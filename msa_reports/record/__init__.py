"""The versioned stored format."""
