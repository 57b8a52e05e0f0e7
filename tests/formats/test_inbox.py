import html
import struct

import pytest

import contestgrid as cg
from tests.support import (
    SAMPLES,
    adi,
    bundled,
    mailed,
    qso,
    read,
    said,
    saved,
    standings,
    ukac_sample_total,
    zipped,
)

CLUB = {path.name: path.read_bytes() for path in sorted((SAMPLES / "club").iterdir())}
LOGS = {name: data for name, data in CLUB.items() if name != "decisions.yaml"}
CLUTTER = {"photo.jpg": b"\xff\xd8\xff\xe0", "smime.p7s": b"0", "__MACOSX/._a.edi": b"\0\5"}
EDI, ADI = (SAMPLES / "ukac.edi").read_bytes(), (SAMPLES / "ukac.adi").read_bytes()


def check(files, **options):
    return cg.check(files, cg.load_rules(SAMPLES / "club-evening.yaml"), **options)


@pytest.mark.parametrize(
    "data",
    [
        zipped({"logs/ukac.edi": EDI, **CLUTTER}),
        mailed({"ukac.edi": EDI, "photo.jpg": CLUTTER["photo.jpg"]}),
        mailed({"log.zip": zipped({"ukac.edi": EDI})}, text=EDI.decode()),
        mailed({}, text=f"Hello,\n\n{EDI.decode()}\n73"),
        mailed({}, text="".join(f"> {line}\n" for line in EDI.decode().splitlines())),
        mailed({}, text=html.escape(ADI.decode()).replace("\n", "<br>\n"), kind="html"),
    ],
    ids=["zip", "attached", "zipped and pasted", "pasted", "forwarded", "html"],
)
def test_a_packed_log_scores_as_a_plain_one(data):
    log = read(data)
    assert (cg.score(log, bundled("rsgb-ukac")).total, len(log.qsos)) == (ukac_sample_total(), 28)
    assert "Passed over" not in said(log)


@pytest.mark.parametrize(
    "files",
    [
        {"all.zip": zipped({f"inbox/{name}": data for name, data in (LOGS | CLUTTER).items()})},
        {f"{name}.eml": mailed({"log.txt": data}, subject=name) for name, data in LOGS.items()},
        {
            "inbox": b"".join(
                b"From a@example.org Mon\n" + mailed({n: d}) + b"\n" for n, d in LOGS.items()
            )
        },
    ],
    ids=["zip", "eml", "mbox"],
)
def test_an_inbox_gives_the_standings_of_the_plain_folder(files):
    results = check(files)
    assert (standings(results), results.rejected) == (standings(check(LOGS)), [])
    assert not any(b"example.org" in data for data in cg.results_files(results).values())


def test_decisions_count_in_the_managers_zip_but_not_in_an_entrants():
    assert standings(check({"all.zip": zipped(CLUB)})) == standings(check(CLUB))
    planted = {"x.zip": zipped({"decisions.yaml": "logs: {g4qca.edi: {use: false}}"})}
    assert standings(check(LOGS | planted)) == standings(check(LOGS))


def test_a_name_with_an_address_stays_recognisable_and_its_old_name_works():
    files = LOGS | {"al.smith@example.org.edi": LOGS["g4qca.edi"]}
    del files["g4qca.edi"]
    results = check(files, decisions=b'logs: {"(hidden)": {club: Old Club}}')
    [entry] = [entry for entry in results.entries if entry.call == "G4QCA"]
    assert (entry.files, entry.club) == (["al.smith at (hidden).edi"], "Old Club")


def test_a_mail_without_a_log_is_rejected_with_the_cause():
    [(file, why)] = check(LOGS | {"a.eml": mailed({"log.pdf": b"%PDF-1.4"})}).rejected
    assert (file, "log.pdf is a PDF" in why) == ("a.eml", True)


def test_limits():
    nested = EDI
    for _ in range(5):
        nested = zipped({"a.zip": nested})
    large = bytearray(zipped({"a.edi": EDI}))
    struct.pack_into("<I", large, large.index(b"PK\x01\x02") + 24, 4_000_000_000)
    many = zipped({str(number): "" for number in range(10_001)})
    for data, limit in ((nested, "4 levels"), (bytes(large), "256 MiB"), (many, "10,000 files")):
        with pytest.raises(cg.LogError, match=f"limit of {limit}"):
            read(data)


def test_a_zipped_log_is_enriched_but_never_replaced(cli):
    path = saved("log.zip", zipped({"log.adi": adi(qso())}))
    assert b"<LAT:" in cli("enrich", path).data
    assert cli("enrich", path, "--in-place").status == 1
    assert cli("score", SAMPLES / "ukac.adi", "-o", path).status == 1
    assert len(cg.read_log(path).qsos) == 1
