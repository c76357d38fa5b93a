"""Joins the stages: a file to findings, results and a built exhibit."""
