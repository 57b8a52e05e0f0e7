"""Run contestgrid from this folder with nothing installed but Python and pip.

    python run.py score sample_logs/ukac.adi --rules rsgb-ukac    any contestgrid command
    python run.py app                                             builds dist/contestgrid.html
    python run.py test                                            the tests
    python run.py lint                                            the linters and type checkers
    python run.py bench                                           the benchmarks

The first run makes .venv here and installs what is needed into it.
"""

import hashlib
import os
import subprocess
import sys
import venv
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(PROGRAMS / "python")
JOBS = {
    "test": [[PYTHON, "-m", "pytest"]],
    "app": [[PYTHON, "-m", "app.build"]],
    "bench": [[PYTHON, "-m", "benchmarks"]],
    "lint": [
        [PYTHON, "-m", "ruff", "check", "."],
        [PYTHON, "-m", "ruff", "format", "--check", "."],
        [PYTHON, "-m", "mypy", "--strict"],
        [str(PROGRAMS / "lint-imports")],
        [PYTHON, "-m", "app.node"],
    ],
}


def install(with_tools: bool) -> None:
    """Set .venv up, unless it is already set up for this pyproject.toml in this place."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()[:16]
    stamps = [VENV / f"installed-{digest}-tools", VENV / f"installed-{digest}"]
    if any(stamp.exists() for stamp in stamps[: 1 if with_tools else 2]):
        return
    print("Setting up .venv. This takes a minute, once.", file=sys.stderr)
    try:
        if not any(VENV.glob("installed-*")):
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e"]
        subprocess.run([*pip, ".[dev]" if with_tools else "."], cwd=ROOT, stdout=2, check=True)
    except (OSError, subprocess.CalledProcessError) as fault:
        sys.exit(f"The set-up failed: {fault}\nIt needs the internet, and Python's venv module.")
    stamps[0 if with_tools else 1].touch()


def call(command: list[str], folder: "Path | None" = None) -> int:
    """Run a command to its end. It gets Ctrl-C itself, and decides what that means."""
    process = subprocess.Popen(command, cwd=folder)
    while True:
        with suppress(KeyboardInterrupt):
            return process.wait()


def main(arguments: list[str]) -> int:
    """Do a job, or pass the arguments to contestgrid."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what older ones will try
        sys.exit("contestgrid needs Python 3.11 or later.")
    job = arguments[0] if arguments else ""
    install(with_tools=job in ("test", "lint", "bench"))
    if job not in JOBS:
        return call([PYTHON, "-m", "contestgrid", *arguments])
    return max(abs(call([*command, *arguments[1:]], ROOT)) for command in JOBS[job])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
