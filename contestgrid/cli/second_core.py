"""Sharing a list of tasks with a second process, which is always spawned afresh.

The second process works from the end of the list and leaves each result in a file. This process
works from the start and uses any result that is ready. So it never waits, and it still finishes if
the other process fails. This saves about a quarter of the time for enriching 100,000 QSOs.
"""

import gc
import os
import pickle
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
_TASKS = "tasks"
# The worker is given our search path, so that it runs this contestgrid and nothing in its folder.
_START = (
    "import sys; sys.path[:] = sys.argv[2:]; "
    "from contestgrid.cli.second_core import work; work(sys.argv[1])"
)


def on_two_cores(tasks: Sequence[Callable[[], T]]) -> Iterator[T]:
    """The tasks' results, in order. It must be possible to pickle the tasks."""
    with ExitStack() as stack:
        folder = None
        has_two_cores = (os.cpu_count() or 1) > 1 and not os.environ.get("CONTESTGRID_ONE_CORE")
        if has_two_cores and len(tasks) > 2:
            with suppress(OSError):
                folder = _start_second_process(tasks, stack)
        for number, task in enumerate(tasks):
            ready = folder and folder / str(number)
            if ready and ready.exists():
                yield pickle.loads(ready.read_bytes())
            else:
                yield task()


def _start_second_process(tasks: Sequence[Callable[[], object]], stack: ExitStack) -> Path:
    import subprocess
    import tempfile

    folder = Path(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
    (folder / _TASKS).write_bytes(pickle.dumps(tasks))
    command = [sys.executable, "-c", _START, str(folder), *sys.path]
    nowhere = subprocess.DEVNULL
    worker = subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere)
    stack.callback(worker.wait)
    stack.callback(worker.kill)
    return folder


def work(place: str) -> None:
    """Do the tasks that are in a folder. This runs in the second process."""
    gc.disable()  # For the same reason as in main.py.
    folder = Path(place)
    tasks = pickle.loads((folder / _TASKS).read_bytes())
    while tasks:
        (folder / "draft").write_bytes(pickle.dumps(tasks.pop()()))
        (folder / "draft").replace(folder / str(len(tasks)))
