"""Checking a contest's files against each other."""

from collections.abc import Mapping
from dataclasses import replace

from contestgrid.checking.intake.owners import OwnedLog, call_of
from contestgrid.checking.results.model import Rejected, Results
from contestgrid.checking.run import check_logs
from contestgrid.decisions import DECISIONS_FILE, Decided, read_decisions
from contestgrid.errors import LogError, UsageError
from contestgrid.folders import RESULTS_MARKER
from contestgrid.formats.batch import Unread, parsed_in_order
from contestgrid.jobs.file_names import FileDecisions, NamedFiles
from contestgrid.jobs.settings import Settings
from contestgrid.jobs.sorting import sorted_files
from contestgrid.log.countries import Countries
from contestgrid.privacy import without_email
from contestgrid.scoring.judge import Judge


def check_job(files: Mapping[str, bytes], settings: Settings) -> Results:
    """Check and rank. A name may have folders in it. A file that cannot be used is rejected."""
    if (rules := settings.rules) is None:
        raise UsageError("Checking needs the contest's rules. Give --rules.")
    found = sorted_files(files)
    if not found.logs:
        are_results = " They are results, which `contestgrid season` adds up." * bool(found.results)
        raise LogError(f"There are no logs among the files.{are_results}")
    if "countries" in found.settings and not settings.countries:
        settings = replace(settings, countries=Countries(found.settings["countries"]))
    judge = Judge(rules, settings)
    file, notices = found.chosen("decisions", settings.decisions)
    decisions, of_reading = read_decisions(file)
    named = NamedFiles(found.logs)
    on_files = FileDecisions(decisions, named)
    logs, rejected = _read(named, on_files, settings)
    if not logs:
        raise LogError(f"None of the {len(rejected)} files can be used. {rejected[0].why}")
    rejected += (
        Rejected(m.name, f"{m.name} is a table of results, not a log. Take it out of the folder.")
        for m in found.results
        if m.name != RESULTS_MARKER
    )
    notices = [*notices, *of_reading, *on_files.notices({log.file: call for log, call, *_ in logs})]
    decided = Decided(rules).plus(decisions.model_copy(update={"qsos": on_files.qsos}))
    # The files' bytes are no longer needed, and a large contest needs the room.
    del found, named, on_files
    results = check_logs(logs, judge, decided, settings.progress)
    results.rejected = sorted(rejected + results.rejected)
    results.notices[:0] = notices
    for notice in results.notices:
        notice.message = without_email(notice.message)
    return results


def _read(
    named: NamedFiles, on_files: FileDecisions, settings: Settings
) -> tuple[list[OwnedLog], list[Rejected]]:
    unread, logs, faults = [], [], {}
    for name, member in named.members.items():
        own = on_files.on(name)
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
        member, own = named.members[name], on_files.on(name)
        if isinstance(log, str):
            faults[name] = log
        elif call := own.call or call_of(log, member.came_in):
            logs.append(OwnedLog(log, call, own, member.name))
        else:
            faults[name] = (
                f"{name} does not say whose log it is. Put the call in the file's name, "
                f"or under logs in {DECISIONS_FILE}."
            )
    rejected = [
        Rejected(name, without_email(why.replace(member.name, name) if "@" in member.name else why))
        for name, member in named.members.items()
        if (why := faults.get(name))
    ]
    return logs, rejected
