"""Choosing rules for logs when the user names none."""

from collections import Counter
from collections.abc import Sequence

from contestgrid.log.model import Log
from contestgrid.rulebook.calendar import Calendar
from contestgrid.rulebook.lookup import DEFAULT_RULES, load_rules, rules_called
from contestgrid.rulebook.schema import Rules
from contestgrid.text import listed, quoted


def rules_for(logs: Sequence[Log]) -> tuple[Rules, str]:
    """The rules of the one contest that most records name, else the default; and why."""
    qsos = [qso for log in logs for qso in log.qsos]
    names = Counter((q.fields.get("CONTEST_ID") or q.header.contest or "").strip() for q in qsos)
    named = [name for name in names if name]
    if not named:
        why = "the log names no contest"
    elif len({name.upper() for name in named}) > 1:
        why = "the log names several contests"
    elif names[""] * 2 > len(qsos):
        why = f"only some QSOs name {quoted(named[0])}"
    else:
        found = rules_called(named[0])
        if len(found) > 1:
            times = [(q.seconds, q.band) for q in qsos if q.seconds is not None]
            found = [rules for rules in found if _runs_at(rules, times)] or found
        if len(found) == 1:
            return found[0], f"the log names {quoted(named[0])}"
        choices = listed((rules.id for rules in found), "or")
        why = f"{quoted(named[0])} " + (f"could be {choices}" if found else "has no rule file")
    return load_rules(DEFAULT_RULES), why


def _runs_at(rules: Rules, times: Sequence[tuple[int, str | None]]) -> bool:
    calendar = Calendar(rules)
    return any(calendar.running_at(seconds, band) for seconds, band in times)
