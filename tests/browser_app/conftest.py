"""The built app, and a user of it."""

import json
import re
from pathlib import Path

import pytest

from app import build, node

FLAG = re.compile(r"(?<![\w-])--[a-z]")


@pytest.fixture(scope="session")
def built(browser, tmp_path_factory):
    return build.build(tmp_path_factory.mktemp("app") / "contestgrid.html")


class User:
    """Clicks and types, and waits for the answer. No screen may name a flag."""

    def __init__(self, page):
        self.page, self.clicks = page, 0

    def wait(self):
        self.page.wait_for_selector("#app[aria-busy=false]", timeout=180_000)
        assert not FLAG.search(self.text)

    @property
    def text(self):
        return self.page.inner_text("main")

    def click(self, name, nth=0):
        self.clicks += 1
        self.page.get_by_role("button", name=name).nth(nth).click()
        self.wait()

    def choose(self, *paths):
        self.clicks += 1
        is_folder = Path(paths[0]).is_dir()
        with self.page.expect_file_chooser() as chooser:
            self.page.get_by_label("Choose a folder" if is_folder else "Choose files").click()
        chooser.value.set_files(paths)
        self.wait()

    def drop(self, name, content):
        """`content` is JavaScript for what the file holds."""
        transfer = self.page.evaluate_handle(
            f"() => {{ const t = new DataTransfer(); "
            f"t.items.add(new File([{content}], {json.dumps(name)})); return t; }}"
        )
        self.page.dispatch_event("main", "drop", {"dataTransfer": transfer})
        self.wait()

    def type(self, label, text, key="Enter"):
        self.page.get_by_label(label).first.fill(text)
        if key:
            self.page.keyboard.press(key)
        self.wait()

    def download(self, name):
        with self.page.expect_download(timeout=120_000) as started:
            self.click(name)
        started.value.save_as(path := Path("downloads", started.value.suggested_filename))
        return path

    def finds_it_accessible(self):
        """By axe-core, wide and at a phone's width, where nothing may need sideways scrolling."""
        self.page.evaluate((node.MODULES / "axe-core/axe.min.js").read_text("utf-8") + ";0")
        for width in (360, 1280):
            self.page.set_viewport_size({"width": width, "height": 800})
            faults = self.page.evaluate("axe.run().then(found => found.violations)")
            assert [
                (fault["id"], fault["nodes"][0]["html"][:200])
                for fault in faults
                if fault["impact"] in ("serious", "critical")
            ] == []
            assert self.page.evaluate("document.documentElement.scrollWidth") <= width
        return True


@pytest.fixture
def opened(visit, built):
    return lambda path=built, **options: User(visit(path, **options))
