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
    for target in ("adi", "adx", "csv", "kml", "cabrillo", "edi"):
        with suppress(ContestgridError):
            convert_log(log, target, rules=KM, home="IO92FR", call="G4QAA")
    with suppress(ContestgridError):
        once = enrich_log(data, home="IO92FR").data
        assert len(parse_log(once, "log").qsos) == len(log.qsos)
        assert enrich_log(once, home="IO92FR").data == once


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
