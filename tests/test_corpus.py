"""Real logs with known answers."""

import json
import re
import shutil
import subprocess

import openpyxl
import pytest
import xmlschema

import contestgrid as cg
from contestgrid.log.countries import bundled_countries
from tests.support import bundled, mailed, read, standings, without_network, zipped

RECORDS = {
    **{"spec-317-test-qsos": 6197, "qrz": 931, "logger32": 1015, "hamrs": 72, "log4om": 122},
    **{"xlog": 425, "loghx": 423, "sat": 24, "excel-converter": 15, "mixw": 14, "lotw": 4},
    **{"lotw-empty": 0, "wsjtx": 74, "n3fjp": 438, "n1mm": 25, "cqrlog": 13, "minos-ukac-144": 45},
}


def test_ukac_equals_the_loggers_points(corpus):
    score = cg.score(
        cg.read_log(corpus / "adif/minos-ukac-144.adi"), bundled("rsgb-ukac"), "IO84JE"
    )
    assert score.total == 13_241
    assert [q.points for q in score.qsos] == [int(q.qso.fields["QSO_PTS"]) for q in score.qsos]


@pytest.mark.parametrize(
    ("file", "name", "total"),
    [("june-2017-fixed", "arrl-vhf-jun", 352), ("january-2018-rover", "arrl-vhf-jan", 3051)],
)
def test_arrl_claims_also_after_conversion(corpus, cli, file, name, total):
    path = corpus / f"cabrillo/arrl-{file}.log"
    assert cg.score(cg.read_log(path), bundled(name)).total == total
    for target in ("cabrillo", "adi", "adx", "csv"):
        assert (
            cg.score(read(cli("convert", path, "--to", target).data), bundled(name)).total == total
        )


@pytest.mark.parametrize("name", RECORDS)
def test_adif_files_read_whole_and_enrichment_only_adds(corpus, cli, name):
    path = corpus / f"adif/{name}.adi"
    original = path.read_bytes()
    assert len(read(original).qsos) == RECORDS[name]
    once = cli("enrich", path, "--home", "IO91WM").data
    assert cli("enrich", "-", "--home", "IO91WM", stdin=once).data == once
    # Both lose every such field, the logger's own included; those are compared below.
    ours = re.compile(
        rb"<(?:DISTANCE|LAT|LON|APP_CONTESTGRID_BEARING):\d+(?::\w)?>(?:[NSEW]\d{3} )?[\d.]*", re.I
    )
    assert ours.sub(b"", once) == ours.sub(b"", original)
    for before, after in zip(read(original).qsos, read(once).qsos, strict=True):
        assert all(after.fields[key] == value for key, value in before.fields.items() if value)


def test_napoca_totals(corpus):
    totals = json.loads((corpus / "napoca-2016-totals.json").read_text())
    logs = {name: cg.read_log(corpus / "napoca-2016" / name) for name in totals}
    assert {name: cg.score(log, bundled("km")).total for name, log in logs.items()} == totals


def test_napoca_is_checked_whole(corpus):
    results = cg.check(corpus / "napoca-2016", bundled("iaru-r1-subregional"))
    assert (sum(len(entry.files) for entry in results.entries), results.rejected) == (130, [])
    assert sum(len(entry.qsos) for entry in results.entries) == 3500


def test_our_adx_meets_the_adif_groups_schema(corpus, cli):
    # The published schema has one pattern, for New Zealand's regions, that XSD does not allow.
    schema = xmlschema.XMLSchema(corpus / "adif-tables/adx316generic.xsd", validation="lax")
    for path in (
        "adif/minos-ukac-144.adi",
        "adif/xlog.adi",
        "adif/logger32.adi",
        "adif/log4om.adi",
        "cabrillo/arrl-january-2018-rover.log",
    ):
        assert list(schema.iter_errors(cli("convert", corpus / path, "--to", "adx").out)) == []


def test_napoca_as_a_zip_file_and_as_mails(corpus):
    files = {path.name: path.read_bytes() for path in (corpus / "napoca-2016").iterdir()}
    mails = {f"{n}.eml": mailed({name: data}) for n, (name, data) in enumerate(files.items())}
    plain, *others = (
        standings(cg.check(inbox, bundled("iaru-r1-subregional")))
        for inbox in (files, {"all.zip": zipped(files)}, mails)
    )
    assert others == [plain, plain]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_ukac_typed_into_a_workbook_and_saved_by_libreoffice(corpus, kind, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["My locator", "IO84JE"])
    book.active.append(["Date", "Time", "Band", "Mode", "Callsign", "Serial sent", "Locator"])
    for n, q in enumerate(cg.read_log(corpus / "adif/minos-ukac-144.adi").qsos):
        clock = q.time.time() if n % 2 else int(f"{q.time:%H%M}")
        book.active.append([q.time.date(), clock, "=72*2", q.mode, q.call, "=ROW()-2", q.locator])
    book.save("typed.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        kind,
        "--outdir",
        "out",
        "typed.xlsx",
    ]
    subprocess.run([*without_network(), *command], check=True, capture_output=True)
    log = cg.read_log(f"out/typed.{kind}")
    assert (cg.score(log, bundled("rsgb-ukac")).total, log.qsos[-1].fields["STX"]) == (13_241, "45")


def test_countries_agree_with_the_dxcc_of_real_logs(corpus):
    paths = (p for p in (corpus / "adif").iterdir() if not p.name.startswith("spec"))
    qsos = [q for p in paths if b"<dxcc" in p.read_bytes().lower() for q in cg.read_log(p).qsos]
    agreed = [
        (bundled_countries().of(q.call) or [0])[0] == int(q.fields["DXCC"])
        for q in qsos
        if q.call and q.fields.get("DXCC", "").strip().isdecimal()
    ]
    assert len(agreed) > 2900 and sum(agreed) >= 0.97 * len(agreed)
