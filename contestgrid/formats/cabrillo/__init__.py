"""Cabrillo 2 and 3."""
