"""The `dopusk` command."""
