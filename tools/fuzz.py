"""Fuzz the log readers or the rule loader with atheris.

    pip install atheris
    python tools/fuzz.py logs -max_total_time=300
    python tools/fuzz.py rules -max_total_time=300

Any exception but our own is a finding, and its input is saved as crash-* in the current folder.
"""

import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["contestgrid"]):
    from contestgrid.enrich import Enricher
    from contestgrid.errors import ContestgridError
    from contestgrid.formats.detect import parse_log, read_log
    from contestgrid.formats.source import Source
    from contestgrid.report.conversion import Conversion
    from contestgrid.report.rules_text import rules_lines
    from contestgrid.report.score_data import score_json
    from contestgrid.report.score_text import score_lines
    from contestgrid.report.submission.files import submission
    from contestgrid.rulebook.lookup import load_rules
    from contestgrid.scoring.examples import example_failures
    from contestgrid.scoring.options import Options
    from contestgrid.scoring.whole_log import score_logs

ROOT = Path(__file__).parent.parent
OPTIONS = Options(home="IO92FR", call="G4QAA")
KM = load_rules("km")
SAMPLE = read_log(ROOT / "sample_logs" / "club" / "g4qca.edi")


def try_log(data: bytes) -> None:
    """Read, report, convert and enrich."""
    try:
        log = parse_log(data, "log")
    except ContestgridError:
        return
    score = score_logs([log], KM, OPTIONS)
    list(score_json(score)), list(score_lines(score))
    for target in ("adi", "adx", "csv", "kml"):
        list(Conversion([log], None, OPTIONS).to(target))
    for target in ("cabrillo", "edi"):
        with suppress(ContestgridError):
            submission([log], target, KM, OPTIONS, {}, {})
    with suppress(ContestgridError):
        once = Enricher(Source(data, "log"), OPTIONS).run().data
        assert len(parse_log(once, "log").qsos) == len(log.qsos)
        assert Enricher(Source(once, "log"), OPTIONS).run().data == once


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
    for seed in (ROOT / {"logs": "sample_logs", "rules": "rules"}[kind]).rglob("*.*"):
        shutil.copy(seed, seeds)
    atheris.Setup(
        [sys.argv[0], str(seeds), "-max_len=1500", "-timeout=10", *flags],
        try_log if kind == "logs" else lambda data: try_rules(data, scratch / "fuzzed.yaml"),
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
