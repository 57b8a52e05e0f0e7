"""What goes into a submission, whatever its format."""

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from contestgrid.errors import LogError
from contestgrid.formats.entry import EntryLine, word
from contestgrid.log.category import watts
from contestgrid.log.exchange import received, sent
from contestgrid.log.model import Log
from contestgrid.log.notices import Notices
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.arithmetic import shown
from contestgrid.scoring.results import Score, ScoredQso, in_time_order
from contestgrid.text import counted, listed, printable

# Letters that Unicode does not split into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans("\u00f8\u00d8\u0142\u0141\u0111\u0110\u0131", "oOlLdDi") | {
    0xDF: "ss",
    0xE6: "ae",
    0xC6: "AE",
}


@dataclass
class Draft:
    """A scored entry with its header details, under the station file's keys."""

    score: Score
    details: dict[str, str]
    notices: Notices = field(default_factory=Notices)

    def text(self, key: str) -> list[str]:
        """The lines of a detail in ASCII, which is all that the two formats allow."""
        typed = self.details.get(key, "")
        letters = unicodedata.normalize("NFKD", typed.translate(_PLAIN_LETTERS))
        plain = "".join(c for c in letters if not unicodedata.combining(c))
        if not plain.isascii():
            message = f'The {key} has letters outside ASCII, written as "?". Give --set {key}=...'
            self.notices.add(key, message)
        lines = plain.encode("ascii", "replace").decode().splitlines()
        return [printable(line.strip()) for line in lines if line.strip()]

    def qsos(self) -> list[ScoredQso]:
        """The records made during the running on one of its bands, in order of time."""
        running, bands, kept = self.score.running, self.score.rules.bands, []
        for scored in self.score.qsos:
            seconds, band = scored.seconds, scored.band
            if not (scored.call and band and seconds is not None):
                if running and running.is_near(seconds):
                    self.leave_out(scored, "it has no call, band or time")
            elif running and running.holds(seconds, band) and (not bands or band in bands):
                kept.append(scored)
            else:
                self.leave_out(scored, "it is outside this running's time or bands")
        if not kept:
            why = [notice.message for notice in self.score.notices[-1:]]
            raise LogError(" ".join(["There is no QSO to submit.", *why]))
        self._note_gaps(kept)
        return sorted(kept, key=in_time_order)

    def leave_out(self, scored: ScoredQso, reason: str) -> None:
        """Say that a record is not in the submission."""
        self.note(scored, f"Left out of the submission: {reason}.")

    def note(self, scored: ScoredQso, message: str) -> None:
        """A notice about one record."""
        self.notices.add(message, message, scored.index, scored.qso.line, scored.file)

    def _note_gaps(self, qsos: Sequence[ScoredQso]) -> None:
        rules = self.score.rules
        for scored in qsos if rules.submit_as else ():
            both = (sent(scored.qso.fields), received(scored.qso.fields))
            for part in ("report", "serial"):
                lacks = part in rules.exchange and not all(getattr(side, part) for side in both)
                if lacks and scored.status == "ok":
                    self.note(
                        scored, f"A sent or received {part} is missing. The sponsor wants it."
                    )


def draft_of(
    score: Score, logs: Sequence[Log], station: Mapping[str, str], settings: Mapping[str, str]
) -> Draft:
    """Gather the details: `settings` win over the logs, and the logs over the station file."""
    logged: dict[str, str | None] = {}
    for header in (header for log in logs for header in log.headers):
        logged |= header.details | ({"club": header.club} if header.club else {})
    powers = [header.power for log in logs for header in log.headers]
    most = max((watts(q.qso.fields.get("TX_PWR")) or 0 for q in score.near_qsos()), default=0)
    powers += [settings.get("power"), station.get("power"), f"{most:g}" if most else None]
    scored = {
        "call": score.call,
        "locator": next((q.home for q in score.near_qsos() if q.home), None),
        "category": score.category,
        "power": next(filter(None, powers), score.power),
        "watts": next((f"{number:g}" for number in map(watts, powers) if number), None),
    }
    merged = {**station, **logged, **settings, **scored}
    draft = Draft(score, {key: value for key, value in merged.items() if value})
    for key, option in (("call", "--call"), ("locator", "--home")):
        if key not in draft.details:
            raise LogError(f"A submission needs your {key}, and the log has none. Give {option}.")
    if missing := [key for key in score.rules.submission_needs if key not in draft.details]:
        draft.notices.add(
            "missing",
            f"The sponsor needs {counted(len(missing), 'detail')} that the log lacks: "
            f"{listed(missing)}. Give --set {missing[0]}=..., or a --station file.",
        )
    return draft


def locator_word(scored: ScoredQso, locator: str | None) -> str:
    """A locator as it was scored; for one that is malformed, as it was typed."""
    typed = "" if locator or scored.status != "bad-locator" else scored.qso.fields.get("GRIDSQUARE")
    return word(locator or typed).partition(",")[0]


def number_word(number: Exact) -> str:
    """A score without marks between thousands."""
    return shown(number).replace(",", "")


def entry_line(scored: ScoredQso) -> EntryLine:
    """A QSO as the writers take it."""
    home, locator = word(scored.home).partition(",")[0], locator_word(scored, scored.locator)
    return EntryLine(scored.qso, home, locator, number_word(scored.points), scored.status)
