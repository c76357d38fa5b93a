"""Station and Analysis to findings; the audit of filed figures; differences."""
