"""Spreadsheets and reports: CSV and XLSX in, CSV and JUnit XML out."""
