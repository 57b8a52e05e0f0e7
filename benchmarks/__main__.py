"""`python -m benchmarks`: time whole processes against a yardstick, within one run."""

import argparse
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import inf
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks import contest
from benchmarks.invented import write_long_log

_READ = "import adif_io, sys; adif_io.read_from_file(sys.argv[1])"
_FIRST_RELEASE = "722a692"
_RUN_FROM = (
    "import runpy, sys; sys.path[0] = sys.argv.pop(1); runpy.run_module('contestgrid', None, "
    "'__main__')"
)
_ROOT = Path(__file__).parent.parent


class Cost(NamedTuple):
    """Wall-clock seconds and peak resident memory."""

    seconds: float
    mib: float


class Target(NamedTuple):
    """The most that a job may cost against another; and its memory, in MiB or against the other."""

    job: str
    against: str
    times: float
    mib: float | None = None
    memory_times: float | None = None


TARGETS = (
    Target("score 100,000", "yardstick", 0.65, 200),
    Target("enrich 100,000", "yardstick", 0.5, 100),
    Target("check 200 logs", "yardstick", 0.5, 150),
    Target("check 2,000 logs", "yardstick", 4.0, 700),
    Target("score 50", "the same in 1.0.0", 1.0),
    Target("score 1,000,000", "score 100,000", 12, memory_times=12),
    Target("enrich 1,000,000", "enrich 100,000", 12, memory_times=2),
    Target("check 2,000 logs", "check 200 logs", 12, memory_times=12),
)


def _write_inputs(folder: Path, quick: bool) -> None:
    for qsos in (50, 100_000) if quick else (50, 100_000, 1_000_000):
        write_long_log(folder / f"{qsos}.adi", qsos)
    for logs in (200,) if quick else (200, 2000):
        contest.write_logs(contest.simulate(1, logs, logs * 150), folder / str(logs))


def _first_release(folder: Path) -> Path | None:
    """Its source, if this is a clone with its history."""
    command = ["git", "archive", "--output", str(folder / "first.zip"), _FIRST_RELEASE]
    if not shutil.which("git") or subprocess.run(command, cwd=_ROOT, check=False).returncode:
        return None
    shutil.unpack_archive(folder / "first.zip", folder / "first")
    compileall.compile_dir(folder / "first" / "contestgrid", quiet=1)
    return folder / "first"


def _jobs(folder: Path) -> dict[str, list[str]]:
    jobs = {"yardstick": ["-c", _READ, str(folder / "100000.adi")]}
    ours, as_json = ["-m", "contestgrid"], ["--format", "json"]
    for name, source in (("score 50", _ROOT), ("the same in 1.0.0", _first_release(folder))):
        if source:
            jobs[name] = ["-c", _RUN_FROM, str(source), "score", str(folder / "50.adi"), "-r", "km"]
    for qsos in (100_000, 1_000_000):
        if (log := folder / f"{qsos}.adi").exists():
            jobs[f"score {qsos:,}"] = [*ours, "score", str(log), "--rules", "km", *as_json]
            jobs[f"enrich {qsos:,}"] = [*ours, "enrich", str(log)]
    for logs in (200, 2000):
        if (inbox := folder / str(logs)).exists():
            rules = ["--rules", contest.RULES]
            jobs[f"check {logs:,} logs"] = [*ours, "check", str(inbox), *rules, *as_json]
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
    target: Target, jobs: Mapping[str, list[str]], rounds: int, output: Path
) -> list[object]:
    """A row of the table. A machine's speed drifts, so each run lies between two of the other."""
    bases, costs = [_cost(jobs[target.against], output)], []
    # A short job is noisier, and cheap to repeat.
    for _ in range(rounds * (5 if bases[0].seconds < 1 else 1)):
        costs.append(_cost(jobs[target.job], output))
        bases.append(_cost(jobs[target.against], output))
    ratios = [
        2 * cost.seconds / (before.seconds + after.seconds)
        for cost, (before, after) in zip(costs, pairwise(bases), strict=True)
    ]
    ratio, mib = median(ratios), max(cost.mib for cost in costs)
    memory, limit = f"{mib:.0f} MiB", f"{target.mib} MiB" if target.mib else ""
    if target.memory_times:
        memory, limit = f"x {mib / bases[0].mib:.1f}", f"x {target.memory_times}"
    met = ratio <= target.times and mib <= (
        target.mib or bases[0].mib * (target.memory_times or inf)
    )
    against = f"{target.against} ({median(base.seconds for base in bases):.2f} s)"
    spread = f"{ratio:.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
    return [target.job, against, spread, target.times, memory, limit, "yes" if met else "NO"]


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
        print(
            "| Job | Against | Time ratio | Target | Memory | Target | Met |\n" + "|---" * 7 + "|"
        )
        for target in TARGETS:
            if target.job in jobs and target.against in jobs:
                row = _measured(target, jobs, options.rounds, output)
                print(f"| {' | '.join(map(str, row))} |", flush=True)


main()
