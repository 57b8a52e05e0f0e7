"""From entries to evidence: pairs, verdicts and doubts. No ruling on a QSO changes it."""
