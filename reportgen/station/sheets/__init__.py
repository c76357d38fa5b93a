"""Spreadsheets to station files."""
