"""Checking a contest's files against each other."""

from collections.abc import Mapping

from contestgrid.checking.contacts import Submission
from contestgrid.checking.decisions import Decisions, read_decisions
from contestgrid.checking.intake import submission_of
from contestgrid.checking.privacy import without_email
from contestgrid.checking.results import Rejected, Results
from contestgrid.checking.run import check_logs
from contestgrid.errors import LogError, UsageError
from contestgrid.formats.batch import Unread, parsed_in_order
from contestgrid.formats.inbox import Member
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
    submissions, rejected = _submissions(named, decided, settings)
    if not submissions:
        raise LogError(f"None of the {len(rejected)} files can be used. {rejected[0].why}")
    return check_logs(submissions, rejected, referee, decided, settings.progress)


def _submissions(
    named: dict[str, Member], decided: Decisions, settings: Settings
) -> tuple[list[Submission], list[Rejected]]:
    """It empties `named`, so that the files' bytes are freed."""
    unread, submissions, faults = [], [], {}
    for name, member in named.items():
        own = decided.for_log(name)
        if own.use is False:
            faults[name] = "The manager left it out."
        elif isinstance(member.content, LogError):
            faults[name] = str(member.content)
        else:
            reading = own.encoding or settings.encoding, own.date_order or settings.date_order
            unread.append(Unread(member.content, name, *reading))
    for done, log in enumerate(parsed_in_order(unread, settings.runner)):
        settings.progress("Reading", done, len(unread))
        name = unread[done].name
        try:
            if isinstance(log, str):
                raise LogError(log)
            submissions.append(submission_of(log, decided, settings, named[name].came_in))
        except LogError as fault:
            faults[name] = str(fault)
    rejected = [
        Rejected(name, without_email(why.replace(member.name, name) if "@" in member.name else why))
        for name, member in named.items()
        if (why := faults.get(name))
    ]
    named.clear()
    return submissions, rejected
