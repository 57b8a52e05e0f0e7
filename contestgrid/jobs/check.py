"""Checking a contest's files against each other."""

from collections.abc import Mapping

from contestgrid.checking.decisions import read_decisions
from contestgrid.checking.intake import submission_of
from contestgrid.checking.privacy import without_email
from contestgrid.checking.results import Rejected, Results
from contestgrid.checking.run import check_logs
from contestgrid.errors import LogError, UsageError
from contestgrid.formats.detect import parse_log
from contestgrid.jobs.arrivals import arrivals_of
from contestgrid.jobs.settings import Settings
from contestgrid.scoring.judge import Judge


def check_job(files: Mapping[str, bytes], settings: Settings) -> Results:
    """Check and rank. A name may have folders in it. A file that cannot be used is rejected."""
    if settings.rules is None:
        raise UsageError("Checking needs the contest's rules. Give --rules.")
    referee, (named, aliases, decisions) = Judge(settings.rules, settings), arrivals_of(files)
    if not named:
        raise LogError("There are no logs among the files.")
    decided = read_decisions(settings.decisions or decisions, named, aliases)
    submissions, rejected = [], []
    total = len(named)
    for done, name in enumerate(list(named)):
        settings.progress("Reading", done, total)
        own, member = decided.for_log(name), named.pop(name)
        try:
            if own.use is False:
                raise LogError("The manager left it out.")
            if isinstance(member.content, LogError):
                raise member.content
            encoding = own.encoding or settings.encoding
            log = parse_log(member.content, name, encoding, own.date_order or settings.date_order)
            submissions.append(submission_of(log, decided, settings, member.came_in))
        except LogError as fault:
            rejected.append(
                Rejected(
                    name,
                    without_email(
                        str(fault).replace(member.name, name) if "@" in member.name else str(fault)
                    ),
                )
            )
    if not submissions:
        raise LogError(f"None of the {total} files can be used. {rejected[0].why}")
    return check_logs(submissions, rejected, referee, decided, settings.progress)
