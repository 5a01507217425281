"""The calculator page and the sheet check, rendered on the server."""
