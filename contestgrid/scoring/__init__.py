"""The scoring engine. Pure: it reads no files and prints nothing."""
