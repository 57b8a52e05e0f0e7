"""The manager's folder of logs, as names and bytes."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from contestgrid.errors import LogError
from contestgrid.files import read_file

RESULTS_MARKER = "results.json"
SEASON_MARKER = "season.json"
# How a file of `check --review` begins, which is neither a log nor to be kept from harm.
REVIEW_START = b"For the manager of "
DECISIONS_NAMES = ("decisions.yaml", "decisions.yml")
is_clutter = re.compile(
    r"\..*|~\$.*|thumbs\.db|desktop\.ini|__MACOSX|.*\.ya?ml", re.IGNORECASE
).fullmatch


class Folder(Mapping[str, bytes]):
    """The files in and below some paths. Each is read when it is asked for."""

    def __init__(self, paths: Sequence[Path]) -> None:
        found: dict[str, Path] = {}
        for path in paths:
            if not os.path.exists(path):
                raise LogError(f"{path}: no such file or folder. Check the name.")
            for file in _files_below(path) if os.path.isdir(path) else [path]:
                if not is_clutter(file.name) and not (file.is_fifo() and file != path):
                    found.setdefault(os.path.realpath(file), file)
        if not found:
            raise LogError(f"There are no logs in {', '.join(map(str, paths))}.")
        self._paths = {str(path): path for path in found.values()}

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
        folders[:] = [
            name
            for name in folders
            if not is_clutter(name) and not os.path.exists(Path(folder, name, RESULTS_MARKER))
        ]
        files += (Path(folder, name) for name in names)
    return files


def decisions_beside(paths: Sequence[Path]) -> Path | None:
    """The decisions file in the folder of the logs, if there is one."""
    folders = sorted({path if os.path.isdir(path) else path.parent for path in paths})
    places = (folder / name for folder in folders for name in DECISIONS_NAMES)
    return next(filter(os.path.isfile, places), None)
