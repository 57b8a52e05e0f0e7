"""Folders of logs or rounds, as names and bytes. `jobs/sorting.py` decides what each file is."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from contestgrid.errors import LogError
from contestgrid.files import read_file
from contestgrid.text import in_natural_order

RESULTS_MARKER = "results.json"
SEASON_MARKER = "season.json"
REPORTS = "reports"
# A file of `check --review` begins with this. Such a file is not a log, and may be overwritten.
REVIEW_START = b"For the manager of "
DECISIONS_NAMES = ("decisions.yaml", "decisions.yml")
# What systems and office programs leave in a folder.
is_clutter = re.compile(r"\.[^.].*|~\$.*|thumbs\.db|desktop\.ini|__MACOSX", re.IGNORECASE).fullmatch
is_yaml = re.compile(r".*\.ya?ml", re.IGNORECASE).fullmatch


class Folder(Mapping[str, bytes]):
    """The files in and below some paths, with the decisions that lie beside them.

    They are named as a browser names dropped files: a file by its name, and what is in a folder by
    its path from that folder's name on. Each is read when it is asked for.
    """

    def __init__(self, paths: Sequence[Path], are_rounds: bool = False) -> None:
        """With `are_rounds` the order is kept, and so is a file that is named twice."""
        self._paths: dict[str, Path] = {}
        self._seen: set[str] = set()
        self._tops: set[str] = set()
        for path in paths if are_rounds else sorted(paths):
            if not os.path.exists(path):
                raise LogError(f"{path}: no such file or folder. Check the name.")
            if are_rounds:
                self._seen.clear()
            self._add(path)
        if not self._paths:
            wanted = "rounds" if are_rounds else "logs"
            raise LogError(f"There are no {wanted} in {', '.join(map(str, paths))}.")
        self._seen = set(map(os.path.realpath, self._paths.values()))
        for path in paths:
            is_round = are_rounds and os.path.exists(path / RESULTS_MARKER)
            if is_round or not os.path.isdir(path):
                beside = (path.parent / name for name in DECISIONS_NAMES)
                for decisions in filter(os.path.isfile, beside):
                    self._add(decisions)

    def _add(self, path: Path) -> None:
        if os.path.isdir(path):
            top = self._unused(Path(os.path.abspath(path)).name.lstrip(".") or "logs")
            files = {f"{top}/{f.relative_to(path).as_posix()}": f for f in _files_below(path)}
        elif path.name == RESULTS_MARKER or path.name in self._paths:
            files = {f"{self._unused(path.resolve().parent.name)}/{path.name}": path}
        else:
            files = {path.name: path}
        for name in sorted(files, key=lambda name: list(map(in_natural_order, name.split("/")))):
            if (real := os.path.realpath(files[name])) not in self._seen:
                self._seen.add(real)
                self._paths[name] = files[name]

    def _unused(self, name: str) -> str:
        unused, number = name, 1
        while unused in self._tops:
            number += 1
            unused = f"{name} ({number})"
        self._tops.add(unused)
        return unused

    def path_of(self, name: str) -> Path:
        """Where a file is."""
        return self._paths[name]

    def __getitem__(self, name: str) -> bytes:
        return read_file(self._paths[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


def _files_below(top: Path) -> list[Path]:
    """A folder that cannot be opened is returned as a file, so that it is listed as rejected."""
    files: list[Path] = []
    walk = os.walk(top, onerror=lambda fault: files.append(Path(fault.filename)))
    for folder, folders, names in walk:
        folders[:] = [name for name in folders if not is_clutter(name)]
        files += (Path(folder, name) for name in names if not Path(folder, name).is_fifo())
    return files
