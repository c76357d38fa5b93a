"""TikZ figures, drawn in points."""
