"""EDI (REG1TEST)."""
