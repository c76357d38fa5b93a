"""Station to Analysis. Pure: no files, no formatting, SI units throughout."""
