"""A result in, text out. A folder for each medium."""
