"""Checking a contest's files against each other."""

from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath

from contestgrid.checking.decisions import read_decisions
from contestgrid.checking.intake import submission_of
from contestgrid.checking.privacy import without_email
from contestgrid.checking.results import Rejected, Results
from contestgrid.checking.run import check_logs
from contestgrid.errors import LogError, UsageError
from contestgrid.files import NamedBytes
from contestgrid.folders import DECISIONS_NAMES, is_clutter
from contestgrid.formats.detect import parse_log
from contestgrid.jobs.settings import Settings
from contestgrid.scoring.judge import Judge
from contestgrid.text import printable


def check_job(files: Mapping[str, bytes], settings: Settings) -> Results:
    """Check and rank. A name may have folders in it. A file that cannot be used is rejected."""
    if settings.rules is None:
        raise UsageError("Checking needs the contest's rules. Give --rules.")
    referee, named = Judge(settings.rules, settings), _reported_names(files)
    if not named:
        raise LogError("There are no logs among the files.")
    decided = read_decisions(settings.decisions or _decisions_among(files), named)
    submissions, rejected = [], []
    for done, (name, key) in enumerate(named.items()):
        settings.progress("Reading", done, len(named))
        own = decided.for_log(name)
        try:
            if own.use is False:
                raise LogError("The manager left it out.")
            encoding, order = (
                own.encoding or settings.encoding,
                own.date_order or settings.date_order,
            )
            submissions.append(
                submission_of(parse_log(files[key], name, encoding, order), decided, settings)
            )
        except LogError as fault:
            # The results are published, so they do not show the manager's folders.
            rejected.append(Rejected(name, without_email(str(fault).replace(key, name))))
    if not submissions:
        raise LogError(f"None of the {len(named)} files can be used. {rejected[0].why}")
    return check_logs(submissions, rejected, referee, decided, settings.progress)


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def _reported_names(keys: Iterable[str]) -> dict[str, str]:
    """The name under which each file is reported, and its key. No two names are the same."""
    named: dict[str, str] = {}
    for base, _, key in sorted((_path(key).name, _path(key).parts, key) for key in keys):
        if not is_clutter(base):
            base = name = printable(without_email(base))
            copies = 1
            while name in named:
                copies += 1
                name = f"{base} ({copies})"
            named[name] = key
    return named


def _decisions_among(files: Mapping[str, bytes]) -> NamedBytes | None:
    found = [key for key in files if _path(key).name.lower() in DECISIONS_NAMES]
    key = min(found, key=lambda key: (len(_path(key).parts), key), default=None)
    return NamedBytes(_path(key).name, files[key]) if key else None
