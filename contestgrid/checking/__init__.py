"""Cross-checking: many logs in, verdicts and standings out."""
