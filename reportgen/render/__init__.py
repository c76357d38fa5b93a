"""Analysis to LaTeX."""
