"""What the app does in Python, without a browser."""

import ast
import re
from typing import get_args

import orjson
from hypothesis import given
from hypothesis import strategies as st

from app.screens.remedies import IN_THE_APP
from contestgrid.remedies import COMMAND_LINE, Setting
from contestgrid.views.data.json_stream import dumps_without_orjson
from tests.support import ROOT

LEAVES = st.none() | st.booleans() | st.integers(-(2**62), 2**62) | st.text()


@given(
    st.dictionaries(st.text(), st.lists(LEAVES | st.floats(allow_nan=False, allow_infinity=False)))
)
def test_json_is_the_same_without_orjson(value):
    assert dumps_without_orjson(value) == orjson.dumps(value)


def test_each_front_end_words_every_remedy_and_the_app_names_no_flag():
    assert set(get_args(Setting)) == COMMAND_LINE.keys() == IN_THE_APP.keys()
    assert not any("--" in sentence for sentence in IN_THE_APP.values())


def test_only_the_terminal_names_a_flag():
    """A usage error may too, since the app's forms cannot cause one."""
    for path in (ROOT / "contestgrid").rglob("*.py"):
        if {"cli", "live", "text", "remedies.py"} & set(path.parts):
            continue
        tree = ast.parse(path.read_text("utf-8"))
        allowed = [
            n for n in ast.walk(tree) if isinstance(n, ast.Expr) and ast.unparse(n)[0] in "'\""
        ]
        allowed += [
            n for n in ast.walk(tree) if isinstance(n, ast.Raise) and "UsageError" in ast.unparse(n)
        ]
        passed = {part for node in allowed for part in ast.walk(node)}
        texts = (n.value for n in ast.walk(tree) if isinstance(n, ast.Constant) and n not in passed)
        assert not [t for t in texts if re.search(r"(?<![\w(!-])--[a-z]{2}", str(t))], path
