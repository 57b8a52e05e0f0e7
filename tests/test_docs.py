"""The manual's examples are run as they stand, and its reference pages leave nothing out.

An sh block must succeed. A console block must also print the lines that it shows. A yaml block is
saved under the name in its first line. A pycon block is a doctest.
"""

import doctest
import inspect
import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest
import typer

import contestgrid as cg
from contestgrid.cli.main import app
from contestgrid.decisions import LogDecision, QsoDecision
from contestgrid.rulebook.schema import json_schema
from contestgrid.rulebook.yaml_reader import yaml_file
from contestgrid.submitting.station import Station, read_station
from tests.support import ROOT, SAMPLES

PAGES = {path.name: path for path in (*ROOT.glob("*.md"), *sorted((ROOT / "docs").glob("*.md")))}
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(page):
    return PAGES[page].read_text("utf-8")


def code_words(page):
    return set(re.findall(r"`([\w-]+)", text_of(page)))


@pytest.fixture
def samples():
    shutil.copytree(SAMPLES, "sample_logs")


def printed_by(cli, line):
    program, *arguments = shlex.split(line)
    assert program == "contestgrid"
    outcome = cli(*arguments)
    assert outcome.status == 0, f"{line}\n{outcome.err}"
    return (outcome.out + outcome.err).splitlines()


@pytest.mark.parametrize("page", [p for p in PAGES if re.search("```(sh|con|yaml)", text_of(p))])
def test_commands(cli, samples, page):
    for kind, block in BLOCK.findall(text_of(page)):
        lines = block.splitlines()
        if kind == "yaml":
            path = Path(lines[0].removeprefix("# "))
            path.write_text(block, "utf-8")
            if lines[1].startswith("name:"):
                printed_by(cli, f"contestgrid rules test {path}")
            elif path.stem == "station":
                assert read_station(yaml_file(path)).details
        for line in lines:
            if kind == "sh" and not line.startswith("#"):
                printed_by(cli, line)
            elif kind == "console" and line.startswith("$ "):
                printed = printed_by(cli, line[2:])
            elif kind == "console" and line != "...":
                assert line in printed


def test_python_examples(samples):
    result = doctest.testfile(str(PAGES["embedding.md"]), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_the_public_api_is_what_the_manual_lists():
    text = text_of("embedding.md")
    assert set(cg.__all__) <= code_words("embedding.md")
    for name, arguments in re.findall(r"^\| `(\w+)\((.*?)\)`", text, re.MULTILINE):
        assert re.findall(r"\w+", arguments) == list(
            inspect.signature(getattr(cg, name)).parameters
        )
    for name, attributes in re.findall(r"^\| `(\w+)` \| (.*)", text, re.MULTILINE):
        known = {*dir(getattr(cg, name)), *getattr(cg, name).__annotations__}
        assert set(re.findall(r"`(\w+)`", attributes)) <= known


def test_every_key_of_our_yaml_files_is_described():
    schema = json_schema()
    keys = {key for part in (schema, *schema["$defs"].values()) for key in part["properties"]}
    assert keys - code_words("rule-reference.md") == set()
    assert set(Station.model_fields) <= code_words("submit.md")
    assert {*LogDecision.model_fields, *QsoDecision.model_fields} <= code_words("check.md")


def test_every_option_is_described():
    def options(command):
        yield from (flag for p in command.params for flag in p.opts if flag.startswith("-"))
        for verb in getattr(command, "commands", {}).values():
            yield from options(verb)

    flags = set(re.findall(r"-[\w-]+", text_of("commands.md")))
    assert set(options(typer.main.get_command(app))) - flags == set()


@pytest.mark.parametrize(
    "command",
    [
        "score sample_logs/ukac.adi --rules rsgb-ukac",
        "check sample_logs/club --rules sample_logs/club-evening.yaml",
        "locate IO93ob",
        "distance IO93ob JO62qm",
    ],
)
def test_every_json_key_is_described(cli, samples, command):
    keys = set(re.findall(r'"(\w+)":', cli(*command.split(), "--format", "json").out))
    assert keys - code_words("json.md") == {"schema"}


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.parametrize("picture", sorted((ROOT / "docs").glob("*.png")), ids=lambda p: p.name)
def test_each_picture_is_small_and_is_shown_with_an_alt_text(picture):
    assert picture.stat().st_size < 150_000
    assert re.search(rf"!\[[^]]+\]\({re.escape(picture.name)}\)", text_of("app.md"))


def test_the_way_of_a_qso_names_modules_that_run_in_scoring(cli):
    ran = set()
    sys.setprofile(lambda frame, *_: ran.add(Path(frame.f_code.co_filename)))
    try:
        cli("score", SAMPLES / "ukac.adi", "--rules", "rsgb-ukac")
    finally:
        sys.setprofile(None)
    named = re.findall(r"^    +([\w/]+\.py) ", text_of("architecture.md"), re.MULTILINE)
    assert named and {ROOT / "contestgrid" / name for name in named} <= ran
