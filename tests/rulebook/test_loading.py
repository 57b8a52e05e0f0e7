import json
import os
from datetime import date
from types import SimpleNamespace

import jsonschema
import pytest
from ruamel.yaml import YAML

import contestgrid as cg
from contestgrid.rulebook.schema import json_schema
from contestgrid.scoring.examples import example_failures
from tests.support import BUNDLED, ROOT, bundled, qso, rules, saved

CLUB = """name: Club activity evening
bands: [2m, 70cm]
locator_length: 6          # longer ones are cut; shorter ones do not score
distance:
  km_per_degree: 111.2     # or radius_km
  rounding: commenced      # floor + 1; also floor, nearest, ceil, none
points:
  per_km: 1
  band_factor: {70cm: 2}
dupes:
  once_per: [band]
bonuses:
  - {each: square, per: [band], points: 500}
multipliers:
  - {each: field, per: [band]}
"""


def mistakes(text):
    with pytest.raises(cg.RulesError) as fault:
        rules(text, "club.yaml")
    return str(fault.value)


@pytest.mark.parametrize(
    "data",
    [
        CLUB.encode(),
        CLUB.encode("utf-16"),
        CLUB.replace("\n", "\r\n").encode("utf-8-sig"),
        f"# Für den Club\n\n{CLUB}".replace("70cm", "70 CM").encode("cp1252"),
        CLUB.replace("  ", "\u00a0\u00a0").encode(),
    ],
)
def test_a_file_however_it_is_saved(data):
    records = [qso(grid="JO55WW"), qso(grid="JO55WW", band="70cm")]
    score = cg.score(records, cg.load_rules(saved("club.yaml", data)), "JO65FR")
    assert score.total == (44 + 88 + 2 * 500) * 2


def test_all_mistakes_are_listed_with_line_and_suggestion():
    text = CLUB.replace("band_factor", "band_factors").replace(": commenced", ": comenced")
    first, second, third = mistakes(text.replace("[2m,", "[2n,")).splitlines()
    assert first.startswith('club.yaml:2: bands: "2n" is not a band')
    assert second.startswith("club.yaml:6:")
    assert second.endswith('Did you mean "commenced"?')
    assert third == (
        'club.yaml:9: unknown key "band_factors" under points. Did you mean "band_factor"?'
    )


def test_mistakes_are_data_and_a_misspelt_key_is_only_one():
    with pytest.raises(cg.RulesError) as fault:
        rules(CLUB.replace("points:\n", "pionts:\n").replace("111.2", "x"), "club.yaml")
    found = [(m.place.file, m.place.line, m.keys) for m in fault.value.values["mistakes"]]
    assert found == [("club.yaml", 5, ("distance", "km_per_degree")), ("club.yaml", 7, ())]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("points:\n\tper_km: 1", "not tabs"),
        ("points: {per_km: 1}\npoints: {per_km: 2}", "given twice"),
        ("points:\n  per_km: 1,5", "Use a point"),
        ("points:\nper_km: 1", "It belongs under points"),
        ("points: !!python/object:os.system x", "tags are not allowed"),
        ("extends: club.yaml", "in a circle"),
        ("format: 2\npoints: {per_km: 1}", "Update contestgrid"),
        ("x: " + "[" * 50_000, "limit of 20 levels"),
        ("#" * (1 << 20), "limit of 1 MiB"),
        (
            "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
            "limit of 50,000 values",
        ),
    ],
    ids=lambda value: value[:24],
)
def test_refusals_name_the_cause(text, words):
    assert words in mistakes(text)


def test_extends_and_editions():
    child = rules(
        "extends: km\npoints: {per_km: 2}\neditions: [{until: 2020, points: {per_km: 3}}]"
    )
    for year, points in ((2020, 132), (2021, 88)):
        record = qso(grid="JO55WW", when=f"{year}-09-05 15:00")
        assert cg.score([record], child, "JO65FR", date=date(year, 9, 5)).total == points


def test_names_are_looked_up_in_order(monkeypatch):
    paths = [
        saved(f"{n}/km.yaml", f"name: {n}\npoints: {{per_km: 1}}")
        for n in ("env", "config", "pack")
    ]
    monkeypatch.setenv("CONTESTGRID_RULES", f"nowhere{os.pathsep}env")
    pack = SimpleNamespace(name="pack", load=lambda: SimpleNamespace(__path__=["pack"]))
    monkeypatch.setattr("contestgrid.rulebook.lookup.entry_points", lambda group: [pack])
    for path in paths:
        assert cg.load_rules("KM").name == path.parent.name
        path.unlink()
    assert cg.load_rules("km").name == "One point per kilometre"


def test_an_unknown_name_gets_a_suggestion():
    with pytest.raises(cg.RulesError, match='Did you mean "rsgb-ukac"'):
        cg.load_rules("ukac")


@pytest.mark.parametrize("name", BUNDLED)
def test_bundled_files_have_a_source_and_pass_their_examples_and_the_json_schema(name):
    loaded = bundled(name)
    assert loaded.source and loaded.edition and loaded.examples
    assert [fault for each in loaded.examples for fault in example_failures(loaded, each)] == []
    data = YAML(typ="rt").load((ROOT / "rules" / f"{name}.yaml").read_text("utf-8"))
    jsonschema.validate(json.loads(json.dumps(data, default=str)), json_schema())


def test_the_sponsors_own_examples_are_among_them():
    assert {3960, 16100} <= {example.total for example in bundled("cq-vhf-ssbcw").examples}
    points = {each.points for example in bundled("makrothen").examples for each in example.qsos}
    assert {3084, 4626, 6168} <= points
