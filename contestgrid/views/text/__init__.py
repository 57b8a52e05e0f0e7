"""Plain text, for terminals and e-mail."""
