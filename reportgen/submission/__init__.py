"""Packages that prove where a filed PDF came from, and comparisons across time."""
