"""Locators, positions, distance and bearing. Knows nothing of logs."""
