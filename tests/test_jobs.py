"""Each job gives the command's bytes when it is run from Python."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import contestgrid as cg
from tests.support import ROOT, SAMPLES, bundled


def written(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_enrich(cli):
    log, options = SAMPLES / "logbook.adi", {"home": "IO92FR", "fields": ["distance", "LAT", "LON"]}
    printed = cli("enrich", log, "--home", "IO92FR", "--fields", "distance,LAT,LON").data
    assert cg.enrich_log(log, **options).data == printed
    assert cg.enrich_log(log.read_bytes(), **options).data == printed


@pytest.mark.parametrize("to", ["adi", "adx", "cabrillo", "edi", "csv", "geojson", "kml"])
def test_convert(cli, to):
    log, station = SAMPLES / "ukac.adi", SAMPLES / "station.yaml"
    flags = ("--rules", "rsgb-ukac", "--station", station, "--set", "name=Al", "-o", f"x.{to}")
    outcome = cli("convert", log, "--to", to, *flags)
    options = {"rules": bundled("rsgb-ukac"), "station": station, "details": {"name": "Al"}}
    converted = cg.convert_log(cg.read_log(log), to=to, **options)
    assert list(converted.files.values()) == [Path(f"x.{to}").read_bytes()]
    assert all(str(notice) in outcome.err for notice in converted.notices)


def test_check_on_bytes_with_the_decisions_among_them(cli):
    rules = SAMPLES / "club-evening.yaml"
    cli("check", SAMPLES / "club", "--rules", rules, "-o", "out")
    results = cg.check(written(SAMPLES / "club"), cg.load_rules(rules))
    assert cg.results_files(results) == written("out")


def test_no_job_imports_the_terminals_libraries():
    program = """
import sys, contestgrid as cg
rules = cg.load_rules("km")
cg.enrich_log("ukac.adi", rules=rules), cg.convert_log("ukac.adi", "edi")
cg.results_files(cg.check("club", rules))
print(sorted({"typer", "rich", "click", "jinja2"} & set(sys.modules)))
"""
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    printed = subprocess.check_output([sys.executable, "-c", program], cwd=SAMPLES, env=environment)
    assert printed.split() == [b"['jinja2']"]
