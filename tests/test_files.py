import io
import os
import subprocess
import sys

import pytest

from contestgrid import ContestgridError, LogError, read_log
from contestgrid.files import replace_keeping_backup, safe_stem
from tests.support import ROOT, adi, process, qso, saved

posix = pytest.mark.skipif(os.name != "posix", reason="needs resource limits")


@posix
def test_a_full_disk_leaves_the_log_whole():
    import resource

    data = adi(*[qso()] * 200)
    path = saved("log.adi", data)

    def room_for_the_backup_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(data) + 10, len(data) + 10))

    child = process(
        *("enrich", path, "--in-place", "--home", "IO91WM"),
        env={"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=room_for_the_backup_only,
    )
    assert b"log.adi was not written" in child.communicate()[1]
    assert (child.returncode, os.listdir(), path.read_bytes()) == (1, ["log.adi"], data)


def test_a_kill_in_mid_write_leaves_the_log_whole():
    path = saved("log.adi", "original")
    script = (
        "import os, pathlib, signal, sys\n"
        f"sys.path.insert(0, {str(ROOT)!r})\n"
        "import io\nfrom contestgrid.files import replace_keeping_backup\n"
        "def chunks():\n"
        "    yield b'x' * 1_000_000\n"
        "    os.kill(os.getpid(), 9)\n"
        "replace_keeping_backup(pathlib.Path('log.adi'), io.BytesIO(b'original'), chunks())"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode in (9, -9)
    assert path.read_text() == "original"


def test_a_loggers_change_meanwhile_is_not_lost():
    path = saved("log.adi", "old")

    def chunks():
        path.write_text("old and new")
        yield b"enriched"

    with pytest.raises(ContestgridError, match="changed by another program"):
        replace_keeping_backup(path, io.BytesIO(b"old"), chunks())
    assert (os.listdir(), path.read_text()) == (["log.adi"], "old and new")


@posix
def test_the_size_limit_is_named():
    with saved("huge.adi", "").open("wb") as sparse:
        sparse.truncate((1 << 30) + 1)
    with pytest.raises(LogError, match="limit of 1 GiB"):
        read_log("huge.adi")


def test_an_unreadable_file(monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    path = saved("log.adi", "x")
    monkeypatch.setattr("pathlib.Path.open", refuse)
    with pytest.raises(LogError, match=r"log\.adi cannot be read: Permission denied"):
        read_log(path)


@pytest.mark.parametrize(
    ("call", "stem"),
    [("G4QAA/P", "G4QAA-P"), ("CON", "CON_"), ("..\\../x", "x"), ("<>", "unnamed")],
)
def test_file_names_from_calls(call, stem):
    assert safe_stem(call) == stem


def test_a_read_only_log_that_cannot_be_replaced_leaves_nothing_behind(monkeypatch):
    """Windows neither replaces nor deletes a read-only file."""

    def as_windows(action, target):
        def act(*paths):
            if os.path.exists(paths[target]) and not os.stat(paths[target]).st_mode & 0o200:
                raise PermissionError(13, "Access is denied")
            return action(*paths)

        return act

    path = saved("log.adi", "old")
    path.chmod(0o444)
    monkeypatch.setattr(os, "replace", as_windows(os.replace, 1))
    monkeypatch.setattr(os, "unlink", as_windows(os.unlink, 0))
    with pytest.raises(ContestgridError, match="was not written"):
        replace_keeping_backup(path, io.BytesIO(b"old"), [b"new"])
    assert os.listdir() == ["log.adi"]
