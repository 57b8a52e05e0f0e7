"""`python -m benchmarks`: time whole processes against each other, within one run."""

import argparse
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks import contest
from benchmarks.invented import write_long_log

_READ = "import adif_io, sys; adif_io.read_from_file(sys.argv[1])"
# The release that speed is compared with, and its commit.
_RELEASE, _RELEASE_COMMIT = "1.1.0", "821ac05"
_RUN_FROM = (
    "import runpy, sys; sys.path[0] = sys.argv.pop(1); runpy.run_module('contestgrid', None, "
    "'__main__')"
)
_ROOT = Path(__file__).parent.parent


class Cost(NamedTuple):
    """Wall-clock seconds and peak resident memory."""

    seconds: float
    mib: float


_MAIN_JOBS = ("score 100,000", "enrich 100,000", "check 200 logs", "check 2,000 logs")
# Each job, and what it is compared with.
COMPARISONS = (
    *((job, "yardstick") for job in _MAIN_JOBS),
    *((job, f"{job} in {_RELEASE}") for job in (*_MAIN_JOBS, "score 50")),
    ("score 1,000,000", "score 100,000"),
    ("enrich 1,000,000", "enrich 100,000"),
    ("check 2,000 logs", "check 200 logs"),
)


def _write_inputs(folder: Path, quick: bool) -> None:
    for qsos in (50, 100_000) if quick else (50, 100_000, 1_000_000):
        write_long_log(folder / f"{qsos}.adi", qsos)
    for logs in (200,) if quick else (200, 2000):
        contest.write_logs(contest.simulate(1, logs, logs * 150), folder / str(logs))


def _release_source(folder: Path) -> Path | None:
    """The source of the earlier release, if this is a clone with its history."""
    command = ["git", "archive", "--output", str(folder / "release.zip"), _RELEASE_COMMIT]
    if not shutil.which("git") or subprocess.run(command, cwd=_ROOT, check=False).returncode:
        return None
    shutil.unpack_archive(folder / "release.zip", folder / "release")
    compileall.compile_dir(folder / "release" / "contestgrid", quiet=1)
    return folder / "release"


def _commands(folder: Path) -> dict[str, list[str]]:
    """The arguments of contestgrid for each job whose logs were written."""
    as_json = ["--format", "json"]
    commands = {"score 50": ["score", str(folder / "50.adi"), "--rules", "km"]}
    for qsos in (100_000, 1_000_000):
        if (log := folder / f"{qsos}.adi").exists():
            commands[f"score {qsos:,}"] = ["score", str(log), "--rules", "km", *as_json]
            commands[f"enrich {qsos:,}"] = ["enrich", str(log)]
    for logs in (200, 2000):
        if (inbox := folder / str(logs)).exists():
            rules = ["--rules", contest.RULES]
            commands[f"check {logs:,} logs"] = ["check", str(inbox), *rules, *as_json]
    return commands


def _jobs(folder: Path) -> dict[str, list[str]]:
    """The arguments of Python for each job."""
    jobs = {"yardstick": ["-c", _READ, str(folder / "100000.adi")]}
    release = _release_source(folder)
    for name, command in _commands(folder).items():
        jobs[name] = ["-c", _RUN_FROM, str(_ROOT), *command]
        if release:
            jobs[f"{name} in {_RELEASE}"] = ["-c", _RUN_FROM, str(release), *command]
    return jobs


def _cost(arguments: Sequence[str], output: Path) -> Cost:
    with output.open("wb") as stream:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *arguments], stdout=stream, stderr=stream)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        sys.exit(f"{' '.join(arguments)} failed: {output.read_bytes()[-500:]!r}")
    return Cost(seconds, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10)))


def _measured(
    job: Sequence[str], other: Sequence[str], rounds: int, output: Path
) -> tuple[str, ...]:
    """The time of a job, its ratio to the other's time, and the memory of each.

    A machine's speed drifts, so each run of the job lies between two runs of the other.
    """
    others, costs = [_cost(other, output)], []
    # A short job is noisier, and cheap to repeat.
    for _ in range(rounds * (5 if others[0].seconds < 1 else 1)):
        costs.append(_cost(job, output))
        others.append(_cost(other, output))
    ratios = [
        2 * cost.seconds / (before.seconds + after.seconds)
        for cost, (before, after) in zip(costs, pairwise(others), strict=True)
    ]
    return (
        f"{median(cost.seconds for cost in costs):.1f} s",
        f"{median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})",
        *(f"{max(cost.mib for cost in runs):.0f} MiB" for runs in (costs, others)),
    )


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--quick", action="store_true", help="leave out the tenfold sizes")
    parser.add_argument("--write", type=Path, help="only write the logs, into this folder")
    options = parser.parse_args()
    if options.write:
        options.write.mkdir(parents=True, exist_ok=True)
        _write_inputs(options.write, options.quick)
        return
    if not hasattr(os, "wait4"):
        sys.exit("Peak memory is read with wait4, so the benchmarks need Linux or macOS.")
    # As pip does on installing, and as it has done for the libraries in the yardsticks.
    compileall.compile_dir(_ROOT / "contestgrid", quiet=1)
    with tempfile.TemporaryDirectory() as name:
        # Another process writes the logs, since a child's peak memory starts from its parent's.
        writer = [sys.executable, "-m", "benchmarks", "--write", name]
        subprocess.run([*writer, *["--quick"] * options.quick], check=True)
        jobs, output = _jobs(Path(name)), Path(name, "output")
        print("| Job | Compared with | Time | Time ratio | Memory | Memory of the other |")
        print("|---" * 6 + "|")
        for job, other in COMPARISONS:
            if job in jobs and other in jobs:
                figures = _measured(jobs[job], jobs[other], options.rounds, output)
                print(f"| {' | '.join((job, other, *figures))} |", flush=True)


main()
