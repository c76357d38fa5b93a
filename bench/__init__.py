"""Benchmarks. Each reports a ratio of two measurements from the same run."""
