from xml.etree import ElementTree

import pytest

from tests.support import adi, qso

KML = "{http://www.opengis.net/kml/2.2}"


def test_geojson_has_longitude_first(cli):
    [feature] = cli("locate", "IO93ob", "--format", "geojson").json()["features"]
    assert feature["geometry"]["coordinates"] == pytest.approx([-0.79167, 53.0625], abs=1e-5)


def test_six_hundred_locators_become_pins(cli):
    lines = "\n".join(f"J{row}{n:02}" for row in "KLMNOP" for n in range(100))
    tree = ElementTree.fromstring(cli("locate", "--format", "kml", stdin=lines.encode()).data)
    assert len(list(tree.iter(f"{KML}Point"))) == 600


def test_a_log_as_kml_keeps_markup_as_text(cli):
    data = adi(qso("<B>&\x01"), qso(grid=None))
    outcome = cli("convert", "-", "--to", "kml", "--home", "JO65FR", stdin=data)
    pin, home, path = ElementTree.fromstring(outcome.data).iter(f"{KML}Placemark")
    assert (pin.findtext(f"{KML}name"), home.findtext(f"{KML}name")) == ("<B>&?", "Home JO65FR")
    assert "call: &lt;B&gt;&amp;" in pin.findtext(f"{KML}description")
    assert path.find(f"{KML}LineString") is not None
    assert "record 2 (line 4): It has no usable locator" in outcome.err
