"""`python -m benchmarks.app_start`: from opening the app to a score, against bare Pyodide."""

import io
import shutil
import sys
import tarfile
import tempfile
from itertools import pairwise
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from app import build

QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]
_ROUNDS = 7
_NOTE_THE_TIME = """new MutationObserver(() => { window.finished = performance.now(); })
    .observe(document, { subtree: true, attributeFilter: ["aria-busy"] })"""
_DOES_NOTHING = b"def handler(_): return lambda _: {'message': '', 'memory': '{}'}"


def chromium() -> str | None:
    """The browser's program, if it is on the PATH."""
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def _bare_page() -> bytes:
    """Pyodide as it is published, in the app's wrapping, with none of our Python."""
    packages, info = io.BytesIO(), tarfile.TarInfo("app/screens/boot.py")
    info.size = len(_DOES_NOTHING)
    with tarfile.open(fileobj=packages, mode="w") as archive:
        archive.addfile(info, io.BytesIO(_DOES_NOTHING))
    stdlib = (build.PYODIDE / "python_stdlib.zip").read_bytes()
    return build.page({"stdlib": stdlib, "packages": packages.getvalue()})


def _seconds(path: Path, expected: str) -> float:
    """In a new browser, so that nothing is cached."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET_CHROMIUM)
        page = browser.new_page(offline=True)
        page.add_init_script(_NOTE_THE_TIME)
        page.goto(path.as_uri())
        page.click("[data-action=sample][value=log]")
        page.wait_for_selector("[aria-busy=false]")
        milliseconds: float = page.evaluate("window.finished")
        if page.inner_text("#message") or expected not in page.inner_text("#screen"):
            sys.exit(f"{path.name} failed: {page.inner_text('#message')}")
        return milliseconds / 1000


def main() -> None:
    """Print the size and the ratio."""
    with tempfile.TemporaryDirectory() as folder:
        ours, bare = build.build(Path(folder, "app.html")), Path(folder, "bare.html")
        bare.write_bytes(_bare_page())
        bases, times = [_seconds(bare, "")], []
        for _ in range(_ROUNDS):
            times.append(_seconds(ours, "QSO points"))
            bases.append(_seconds(bare, ""))
        ratios = [2 * t / sum(pair) for t, pair in zip(times, pairwise(bases), strict=True)]
        print(
            f"{ours.stat().st_size / 1e6:.1f} MB. First score {median(times):.1f} s, bare Pyodide "
            f"{median(bases):.1f} s: x {median(ratios):.2f} ({min(ratios):.2f} to "
            f"{max(ratios):.2f})"
        )


if __name__ == "__main__":
    main()
