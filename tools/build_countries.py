"""Rebuild contestgrid/log/countries.csv from Debian's hamradio-files.

    python tools/build_countries.py /usr/share/hamradio-files/cty.csv

Zones and positions are dropped, and so are whole calls whose prefix gives the same country.
"""

import sys
from collections import defaultdict
from pathlib import Path

from contestgrid.files import NamedBytes
from contestgrid.log.countries import BUNDLED, Countries


def main(path: Path) -> None:
    """Write the table."""
    table = Countries(NamedBytes(path.name, path.read_bytes()))
    # Plain calls come first, since a call with a stroke may rest on one.
    for alias in sorted((a for a in table.aliases if a[0] == "="), key=lambda a: ("/" in a, a)):
        country = table.aliases.pop(alias)
        if table.of(alias[1:]) != country or alias.startswith("=VER20"):
            table.aliases[alias] = country
    aliases = defaultdict(list)
    for alias, country in sorted(table.aliases.items()):
        aliases[country.number, country.continent].append(alias)
    terms = (Path(__file__).parent.parent / "LICENSE").read_text("utf-8").partition("Permission")
    head = (
        f"From cty.csv of {table.edition}, country-files.com, by tools/build_countries.py.\n"
        f"Copyright 1994- Jim Reisert AD1C. MIT licence:\n\n{''.join(terms[1:])}"
    )
    lines = [f"# {line}".rstrip() for line in head.splitlines()]
    for row in path.read_text("utf-8").splitlines():
        label, name, number, continent, *_ = row.split(",")
        own = aliases.pop((int(number), continent), [])
        lines.append(f"{label},{name},{number},{continent},,,,,,{' '.join(own)};")
    BUNDLED.write_text("\n".join([*lines, ""]), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
