"""Fuzz the log readers or the rule loader with atheris.

    pip install atheris
    python tools/fuzz.py logs -max_total_time=300
    python tools/fuzz.py logs a.xls b.eml c.zip -max_len=20000    more files to start from
    python tools/fuzz.py sheets a.xlsx b.ods                      the XML inside workbooks
    python tools/fuzz.py rules -max_total_time=300

Any exception but our own is a finding, and its input is saved as crash-* in the current folder.
"""

import io
import re
import shutil
import sys
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["contestgrid"]):
    import contestgrid.formats.sheet.workbook  # noqa: F401 - imported late otherwise
    from contestgrid.api import convert_log, enrich_log, read_log
    from contestgrid.errors import ContestgridError
    from contestgrid.formats.detect import parse_log
    from contestgrid.rulebook.lookup import load_rules
    from contestgrid.scoring.examples import example_failures
    from contestgrid.scoring.options import Options
    from contestgrid.scoring.whole_log import score_logs
    from contestgrid.views.data.score import score_json
    from contestgrid.views.text.rules import rules_lines
    from contestgrid.views.text.score import score_lines

ROOT = Path(__file__).parent.parent
# Files to start from, besides the samples.
EXTRA = [Path(name) for name in sys.argv[2:] if not name.startswith("-")]
PACKED = [path for path in EXTRA if path.suffix in (".xlsx", ".ods")]
_is_sheet = re.compile(r"content.xml|xl/worksheets/sheet.*").fullmatch
OPTIONS = Options(home="IO92FR", call="G4QAA")
KM = load_rules("km")
SAMPLE = read_log(ROOT / "sample_logs" / "club" / "g4qca.edi")


def try_log(data: bytes) -> None:
    """Read, report, convert and enrich."""
    try:
        log = read_log(data)
    except ContestgridError:
        return
    score = score_logs([log], KM, OPTIONS)
    list(score_json(score)), list(score_lines(score))
    for target in ("adi", "adx", "csv", "kml", "cabrillo", "edi"):
        with suppress(ContestgridError):
            convert_log(log, target, rules=KM, home="IO92FR", call="G4QAA")
    with suppress(ContestgridError):
        once = enrich_log(data, home="IO92FR").data
        assert len(parse_log(once, "log").qsos) == len(log.qsos)
        assert enrich_log(once, home="IO92FR").data == once


def try_packed(data: bytes) -> None:
    """Read workbooks whose sheet is the data."""
    for path in PACKED:
        copy = io.BytesIO()
        with zipfile.ZipFile(path) as original, zipfile.ZipFile(copy, "w") as archive:
            for name in original.namelist():
                archive.writestr(name, data if _is_sheet(name) else original.read(name))
        with suppress(ContestgridError):
            read_log(copy.getvalue())


def try_rules(data: bytes, path: Path) -> None:
    """Load, describe and score by a rule file."""
    path.write_bytes(data)
    with suppress(ContestgridError):
        rules = load_rules(path)
        list(rules_lines(rules, None))
        list(score_json(score_logs([SAMPLE], rules, OPTIONS)))
        for example in rules.examples[:1]:
            example_failures(rules, example)


def main(kind: str, *flags: str) -> None:
    """Start from copies of the samples. Further arguments go to libFuzzer."""
    scratch = Path(tempfile.mkdtemp(prefix="contestgrid-fuzz-"))
    seeds = scratch / "seeds"
    seeds.mkdir()
    if samples := {"logs": "sample_logs", "rules": "rules"}.get(kind):
        for seed in [*(ROOT / samples).rglob("*.*"), *EXTRA]:
            shutil.copy(seed, seeds)
    else:
        for path in PACKED:
            with zipfile.ZipFile(path) as archive:
                sheet = max(filter(_is_sheet, archive.namelist()))
                (seeds / path.name).write_bytes(archive.read(sheet))
    tries = {"logs": try_log, "sheets": try_packed}
    options = ["-max_len=1500", "-timeout=10", *(flag for flag in flags if flag.startswith("-"))]
    attempt = tries.get(kind, lambda data: try_rules(data, scratch / "fuzzed.yaml"))
    atheris.Setup([sys.argv[0], str(seeds), *options], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
