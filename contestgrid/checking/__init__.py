"""From a contest's logs to its results, in three parts: intake, matching and results."""
