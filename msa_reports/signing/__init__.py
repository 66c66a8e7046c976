"""PDF bytes to signed bytes, and their verification."""
