"""The standards themselves: pure functions over packaged tables, on the standard library alone."""
