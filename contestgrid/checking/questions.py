"""What the manager is asked, with the choices and what each would do."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from contestgrid.checking.contacts import Submission
from contestgrid.checking.decisions import Decisions, decision_line
from contestgrid.checking.effects import Placings, Standing, recounted, total_with
from contestgrid.checking.results import CheckedQso, Choice, Club, Entry, Question
from contestgrid.checking.senders import WrongHome
from contestgrid.log.calls import BASES
from contestgrid.log.category import CHECKLOG, POWER_CLASSES
from contestgrid.rulebook.calendar import Running
from contestgrid.scoring.arithmetic import shown
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.results import ScoredQso
from contestgrid.text import counted, printable, quoted


class OpenMatters(NamedTuple):
    """What the stages could not settle.

    `resent` has each unused copy with the one that was used.
    """

    band_disputes: Sequence[tuple[CheckedQso, CheckedQso]]
    homes: Sequence[WrongHome]
    resent: Mapping[Submission, Submission]
    faulty: Mapping[Submission, str]
    near_clubs: Sequence[tuple[str, str]]


class Desk:
    """Puts the questions about a checked contest. One that is decided is not put again."""

    def __init__(
        self, entries: Sequence[Entry], referee: Judge, running: Running, decided: Decisions
    ) -> None:
        self._entries, self._referee, self._running, self._decided = (
            entries,
            referee,
            running,
            decided,
        )
        self._placings = Placings(entries, running)
        self._ruled = {(ruling.log, ruling.record) for ruling in decided.qsos}
        self._of_file: dict[str | None, list[Entry]] = defaultdict(list)
        for entry in entries:
            for file in entry.files:
                self._of_file[file].append(entry)

    def questions(self, matters: OpenMatters, clubs: Sequence[Club]) -> list[Question]:
        """Those that change a placing first, and then by the points at stake."""
        found = [
            *(question for entry in self._entries for question in self._about_entry(entry)),
            *(
                self._about_home(home)
                for home in matters.homes
                if not home.submission.decided.locator
            ),
            *(
                self._about_copies(*pair)
                for pair in matters.resent.items()
                if not pair[1].decided.use
            ),
            *(self._about_faults(*pair) for pair in matters.faulty.items()),
            *(
                self._about_bands(*pair)
                for pair in matters.band_disputes
                if not any(map(self._is_ruled, pair))
            ),
            *(_about_clubs(*names, clubs) for names in matters.near_clubs),
        ]

        def weight(question: Question) -> tuple[bool, float]:
            effects = (effect for choice in question.choices for effect in choice.effects)
            stakes = (abs(float((e.final or 0) - (e.entry.final or 0))) for e in effects)
            return question.changes_placing, max(stakes, default=0)

        return sorted(found, key=weight, reverse=True)

    @cached_property
    def _undoubted(self) -> dict[str, list[CheckedQso]]:
        copies = defaultdict(list)
        for checked in (
            q for e in self._entries for q in e.qsos if q.verdict == "no-log" and not q.doubt
        ):
            copies[BASES[checked.qso.call or ""]].append(checked)
        return copies

    def _witness(self, doubted: CheckedQso) -> tuple[CheckedQso, ...]:
        def remoteness(other: CheckedQso) -> tuple[bool, int]:
            return other.qso.band != doubted.qso.band, abs(
                (other.scored.seconds or 0) - (doubted.scored.seconds or 0)
            )

        others = self._undoubted.get(BASES[doubted.likely_call or doubted.qso.call or ""])
        return (min(others, key=remoteness),) if others else ()

    def _is_ruled(self, checked: CheckedQso) -> bool:
        return (checked.qso.file, checked.qso.index) in self._ruled

    def _on_log(
        self, label: str, file: str, said: Mapping[str, object], changes: Mapping[Entry, Standing]
    ) -> Choice:
        return Choice(label, decision_line("logs", {file: said}), self._placings.effects(changes))

    def _on_qsos(self, label: str, counts: Mapping[CheckedQso, bool], reason: str) -> Choice:
        rulings, changes = [], {}
        for checked, does_count in counts.items():
            qso, ruling = checked.qso, "reinstate" if does_count else "strike"
            rulings.append(
                {"log": qso.file, "record": qso.index, "decision": ruling, "reason": reason}
            )
            entry = next(e for e in self._of_file[qso.file] if checked in e.qsos)
            changes[entry] = total_with(entry, checked.scored, does_count), entry.section
        return Choice(label, decision_line("qsos", rulings), self._placings.effects(changes))

    def _about_entry(self, entry: Entry) -> Iterator[Question]:
        if entry.category == CHECKLOG:
            return
        rules, file = self._running.rules, entry.files[0]
        for checked in entry.qsos:
            is_open = checked.doubt and checked.doubt not in self._decided.doubts
            if is_open and checked.scored.status == "ok" and not self._is_ruled(checked):
                likely = checked.likely_call or checked.likely_locator
                text = (
                    f"Did {entry.call} miscopy the {checked.doubt} of "
                    f"{printable(checked.qso.call or '')}?"
                )
                choices = [
                    self._on_qsos("Let it count", {checked: True}, "The doubt was set aside"),
                    self._on_qsos(
                        "Strike it",
                        {checked: False},
                        f"The {checked.doubt} was " + (likely or "miscopied"),
                    ),
                ]
                evidence = checked.finding.partition("; ")[2]
                yield Question(
                    f"doubtful-{checked.doubt}",
                    text,
                    f"{evidence[0].upper()}{evidence[1:]}.",
                    choices,
                    checked.qso.file,
                    (checked,),
                    self._witness(checked),
                )
        if entry.stray_category:
            sections = Counter(
                e.category for e in self._entries if e.category not in (None, CHECKLOG)
            )
            names = [
                *dict.fromkeys([*sections, *rules.categories, *([] if sections else ["SO", "MO"])]),
                entry.stray_category,
            ]
            yield Question(
                "category",
                f"Which category is {entry.call} in?",
                f"Its log gives {quoted(entry.stray_category)}, which is no category of the "
                f"rules, and nobody else's.",
                [
                    self._on_log(str(n), file, {"category": n}, {entry: (entry.final, n)})
                    for n in names
                ],
                file,
            )
        if rules.total.power_factor and entry.score.power is None:
            totals = {p: recounted(entry, entry.score.qsos, p) for p in POWER_CLASSES}
            choices = [
                self._on_log(p, file, {"power": p}, {entry: (t, entry.section)})
                for p, t in totals.items()
            ]
            yield Question(
                "power", f"What power did {entry.call} use?", "Its log does not say.", choices, file
            )
        if (
            not any(self._running.has_band(q.band) or not q.band for q in entry.score.qsos)
            and entry.qsos
        ):
            bands = [band for band in rules.bands or () if self._running.has_band(band)][:6]
            choices = [self._on_log("Leave it out", file, {"use": False}, {})] + [
                self._on_log(
                    band,
                    file,
                    {"band": band},
                    self._reassessed(entry.qsos[0].submission, band=band),
                )
                for band in bands
            ]
            evidence = (
                f"Its log gives {entry.qsos[0].qso.band}, which this contest lacks, and no "
                f"partner shows another."
            )
            yield Question("log-band", f"Which band was {entry.call} on?", evidence, choices, file)

    def _reassessed(
        self, submission: Submission, home: str | None = None, band: str | None = None
    ) -> dict[Entry, Standing]:
        """A file's entries from another home or on another band, with the same QSOs lost."""
        options = (
            replace(submission.options, home=home, force_home=True) if home else submission.options
        )
        judge = Judge(self._referee.rules, options, like=self._referee)

        def again(old: ScoredQso) -> ScoredQso:
            if old.file != submission.log.file:
                return old
            return replace(
                judge.assess(replace(old.qso, band=band or old.band), old.seconds),
                strike=old.strike,
            )

        return {
            e: (recounted(e, map(again, e.score.qsos)), e.section)
            for e in self._of_file[submission.log.file]
        }

    def _about_home(self, home: WrongHome) -> Question:
        file = home.submission.log.file
        choices = [
            self._on_log(
                place,
                file,
                {"locator": place},
                {} if place == home.stated else self._reassessed(home.submission, place),
            )
            for place in (home.stated, home.copied)
            if place and "," not in place
        ]
        return Question(
            "own-locator", f"Where was {home.submission.call}?", home.evidence, choices, file
        )

    def _about_copies(self, unused: Submission, used: Submission) -> Question:
        judge = Judge(self._referee.rules, unused.options, like=self._referee)
        records = [judge.assess(qso, qso.seconds) for qso in unused.log.qsos]
        changes: dict[Entry, Standing] = {}
        for entry in self._of_file[used.log.file]:
            own = [q for q in records if self._running.rules.ranking_of(q.band) == entry.band]
            others = [q for q in entry.score.qsos if q.file != used.log.file]
            # The other copy has not been checked, so it is taken to lose as much as this one.
            lost = (entry.raw or 0) - (entry.final or 0)
            changes[entry] = max(recounted(entry, own + others) - lost, 0), entry.section
        files = used.log.file, unused.log.file
        return Question(
            "resent",
            f"Which of {used.call}'s two logs counts?",
            f"{files[0]} has {counted(len(used.log.qsos), 'QSO')}, and {files[1]} has "
            f"{len(unused.log.qsos):,}. The second's score is an estimate.",
            [
                self._on_log(files[0], files[0], {"use": True}, {}),
                self._on_log(files[1], files[1], {"use": True}, changes),
            ],
            files[0],
        )

    def _about_faults(self, submission: Submission, evidence: str) -> Question:
        file = submission.log.file
        unranked: dict[Entry, Standing] = {e: (e.final, CHECKLOG) for e in self._of_file[file]}
        choices = [
            self._on_log("Rank it", file, {"reviewed": True}, {}),
            self._on_log("Make it a check log", file, {"category": "checklog"}, unranked),
        ]
        return Question(
            "faulty-log", f"Should {submission.call} be ranked?", evidence, choices, file
        )

    def _about_bands(self, a: CheckedQso, b: CheckedQso) -> Question:
        both = {checked: True for checked in (a, b) if checked.scored.status == "ok"} or {a: False}
        choices = [self._on_qsos("Let both keep it", both, "The band could not be settled")] + [
            self._on_qsos(
                f"It was on {right.qso.band}", {wrong: False}, f"It was made on {right.qso.band}"
            )
            for right, wrong in ((a, b), (b, a))
        ]
        calls = a.submission.call, b.submission.call
        evidence = (
            f"{calls[0]} has it on {a.qso.band}, and {calls[1]} on {b.qso.band}. Nothing else "
            f"in their logs decides."
        )
        return Question(
            "band",
            f"On which band did {calls[0]} work {calls[1]}?",
            evidence,
            choices,
            a.qso.file,
            (a, b),
        )


def _about_clubs(a: str, b: str, clubs: Sequence[Club]) -> Question:
    totals = {club.name: club.total for club in clubs}
    together = totals.get(a, 0) + totals.get(b, 0)
    rank = 1 + sum(total > together for name, total in totals.items() if name not in (a, b))
    choices = [Choice("Two clubs", decision_line("clubs", {a: [], b: []}), [])]
    choices += (
        Choice(f"One, called {name}", decision_line("clubs", {name: [other]}), [])
        for name, other in ((a, b), (b, a))
    )
    evidence = (
        f"Their names are alike. Together they would have {shown(together)} points, and "
        f"rank {rank}."
    )
    return Question("club", f"Are {quoted(a)} and {quoted(b)} one club?", evidence, choices)
