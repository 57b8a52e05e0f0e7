"""Following a contest as it runs: loggers' datagrams, and a growing file."""
