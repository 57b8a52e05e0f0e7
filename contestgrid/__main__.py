"""`python -m contestgrid`."""

from contestgrid.cli.main import main

main()
