"""Outlines and diagrams, as SVG and DXF."""
