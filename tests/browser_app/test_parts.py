"""What the app does in Python, without a browser."""

import ast
import re

import orjson
from hypothesis import given
from hypothesis import strategies as st

from app.screens.wording import reworded
from contestgrid.views.data.json_stream import dumps_without_orjson
from tests.support import ROOT

LEAVES = st.none() | st.booleans() | st.integers(-(2**62), 2**62) | st.text()


@given(
    st.dictionaries(st.text(), st.lists(LEAVES | st.floats(allow_nan=False, allow_infinity=False)))
)
def test_json_is_the_same_without_orjson(value):
    assert dumps_without_orjson(value) == orjson.dumps(value)


def test_no_flag_that_the_jobs_name_reaches_the_app():
    paths = (p for p in (ROOT / "contestgrid").rglob("*.py") if not {"cli", "live"} & set(p.parts))
    flags = {
        flag
        for path in paths
        for part in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(part, ast.Constant) and isinstance(part.value, str)
        for flag in re.findall(r"(?<![\w(-])--[a-z][a-z-]+", part.value)
    }
    assert "--home" in flags
    assert {reworded(f"It is wrong. Use {flag} for that.") for flag in flags} == {"It is wrong."}
