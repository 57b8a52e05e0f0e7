"""Rounds into a league table."""
