"""The command line: a thin module per verb. Only this part prints and exits."""
