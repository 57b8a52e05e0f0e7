"""Scoring whole logs: one running is chosen, and what went wrong is summed up."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from operator import le

from contestgrid.errors import MissingError
from contestgrid.log.calls import BASES
from contestgrid.log.category import power_class
from contestgrid.log.model import Log, Qso
from contestgrid.log.notices import Notice, Notices
from contestgrid.log.station import station_call
from contestgrid.log.times import day_text, to_datetime
from contestgrid.progress import RECORDS_PER_REPORT, Progress, unseen
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.selection_words import need_in_words
from contestgrid.rulebook.values import exact
from contestgrid.scoring.eligibility import NO_BAND, NO_TIME
from contestgrid.scoring.judge import Judge
from contestgrid.scoring.options import Options
from contestgrid.scoring.places import HOW_TO_GIVE_HOME, NO_LOCATOR, missing_locator
from contestgrid.scoring.profile import Profile
from contestgrid.scoring.results import UNDATED, Score, ScoredQso, Sums, in_time_order
from contestgrid.scoring.scorer import Engine
from contestgrid.scoring.tally import Tally
from contestgrid.scoring.traits import COUNTRY_WORDS, country_table
from contestgrid.text import counted, listed, quoted

_REMEDIES = {
    "no-locator": "Add the other station's locator to have it scored.",
    "no-home": HOW_TO_GIVE_HOME,
    "incomplete": "Complete the record to have it scored.",
    "bad-locator": "Add the rest to have it scored.",
}


def require_home(result: Score) -> Score:
    """The score, unless it is 0 only because home is not known."""
    if not result.bands and (lost := next((q for q in result.qsos if q.status == "no-home"), None)):
        place = f"{lost.file}: " if lost.file else ""
        raise MissingError(
            f"{place}Nothing can be scored: {lost.reason}. {HOW_TO_GIVE_HOME}", "home"
        )
    return result


def score_logs(
    logs: Sequence[Log], rules: Rules, options: Options, progress: Progress = unseen
) -> Score:
    """Score logs together as one entry."""
    return LogScoring(rules, options, [q for log in logs for q in log.qsos], progress).result(logs)


class LogScoring:
    """The scoring of one entry's records, to which later ones can be added."""

    def __init__(
        self, rules: Rules, options: Options, qsos: list[Qso], progress: Progress = unseen
    ) -> None:
        self._engine, self._qsos = Engine(Judge(rules, options)), qsos
        self._scored = _feed(self._engine, qsos, progress)

    def is_for(self, rules: Rules, options: Options) -> bool:
        """Whether it goes by these."""
        return self._engine.judge.rules is rules and self._engine.judge.options == options

    def caught_up_with(self, qsos: list[Qso]) -> bool:
        """Add the new records at the end of a list. False means that it must all be done afresh."""
        known, running = self._qsos, self._engine.running
        new, latest = qsos[len(known) :], max(map(in_time_order, self._scored), default=0)
        if qsos[: len(known)] != known or any((q.seconds or UNDATED) < latest for q in new):
            return False
        self._qsos, self._scored = qsos, self._scored + _feed(self._engine, new, unseen)
        return self._engine.running is running

    def result(self, logs: Sequence[Log]) -> Score:
        """The score so far. `logs` are those that the records came from."""
        return _result(self._engine, self._scored, logs)


def _result(engine: Engine, scored: list[ScoredQso], logs: Sequence[Log]) -> Score:
    options = engine.judge.options
    result = summed_up(engine.leader, engine.running, scored)
    result.other_runnings = _set_aside_other_runnings(engine)
    headers = [header for log in logs for header in log.headers]
    claims = [header.claimed for header in headers if header.claimed]
    result.claimed = sum(claims) if claims else None
    calls = dict.fromkeys(header.call for header in headers if header.call)
    result.call = (
        options.call
        or station_call([q.qso for q in result.near_qsos() or result.qsos])
        or next(iter(calls), None)
    )
    result.notices = [notice for log in logs for notice in log.notices]
    result.notices += _entry_notices(engine, result, {log.file: log.format for log in logs})
    if (
        len(calls) == 1
        and not options.call
        and BASES[result.call or ""] not in map(BASES.__getitem__, calls)
    ):
        message = f"The header gives your call as {next(iter(calls))}, but the QSOs give "
        result.notices.append(Notice(f"{message}{result.call}, which was used. Check it."))
    if len(calls) > 1:
        message = (
            f"The logs of {counted(len(calls), 'call')} ({', '.join(list(calls)[:4])}) were added "
            'up as one entry. To rank different stations, use "contestgrid check".'
        )
        result.notices.append(Notice(message))
    return result


def _feed(engine: Engine, qsos: Sequence[Qso], progress: Progress) -> list[ScoredQso]:
    """Add records in order of time, and return them scored, in the order given."""
    times = [UNDATED if qso.seconds is None else qso.seconds for qso in qsos]
    is_in_order = all(map(le, times, times[1:]))
    order = range(len(qsos)) if is_in_order else sorted(range(len(qsos)), key=times.__getitem__)
    scored: list[ScoredQso] = []
    for done in range(0, len(order), RECORDS_PER_REPORT):
        progress("Scoring", done, len(order))
        scored += map(engine.add, map(qsos.__getitem__, order[done : done + RECORDS_PER_REPORT]))
    if is_in_order:
        return scored
    return list(map(scored.__getitem__, sorted(range(len(order)), key=order.__getitem__)))


def _set_aside_other_runnings(engine: Engine) -> list[tuple[Running, int]]:
    """Put the QSOs of runnings that do not lead out of period, and count them."""
    others = []
    for running, tally in engine.tallies.items():
        if tally is not engine.leader:
            others.append((running, len(tally.qsos)))
            for scored in tally.qsos:
                scored.refuse("out-of-period", f"in the running of {day_text(running.start)}")
    return sorted(others, key=lambda pair: pair[0].start)


def summed_up(tally: Tally, running: Running | None, qsos: list[ScoredQso]) -> Score:
    """A tally's figures as a Score. `qsos` are all the records, eligible or not."""
    totals = tally.totals()
    whole, products = Sums.of(totals.bands), totals.products()
    return Score(
        rules=tally.rules,
        call=None,
        running=running,
        qsos=qsos,
        bands=totals.bands,
        qso_points=exact(whole.points),
        bonus=exact(whole.bonus),
        penalty=exact(whole.penalty),
        multipliers=sum(
            1 if p.multipliers is None else p.multipliers + p.activated for p in products
        ),
        total=totals.total,
        arithmetic=totals.arithmetic,
        category=tally.profile.category,
        power=totals.power,
        is_lower_bound=bool(tally.rules.points.their_power_factor),
        unmet_needs=unmet_needs(tally),
        countries_edition=(
            country_table(tally.options).edition if tally.rules.uses(*COUNTRY_WORDS) else None
        ),
    )


def unmet_needs(tally: Tally) -> list[str]:
    """Why an entry cannot be ranked, in sentences."""
    sentences = []
    for need in tally.rules.ranking_needs:
        fitting = (q for q in tally.qsos if q.status == "ok" and q.is_among(need.when))
        number = len(list(islice(fitting, need.qsos)))
        if number < need.qsos:
            sentences.append(
                f"To be ranked, a log needs {need_in_words(need)}. This one has {number}."
            )
    return sentences


def disagreements(profile: Profile, rules: Rules) -> Iterator[tuple[str, str]]:
    """Where an entry's files state different things: category or power, and a sentence."""
    if len(profile.categories) > 1:
        stated = listed(map(quoted, profile.categories))
        used = quoted(profile.category or "")
        yield "category", f"The files state different categories: {stated}. {used} was used."
    if len(profile.powers) > 1 and (rules.total.power_factor or rules.points.their_power_factor):
        shown = listed(profile.powers)
        yield "power", f"The files show different powers: {shown}. The highest was used."


def edition_notices(
    rules: Rules, running: Running | None, qsos: Iterable[ScoredQso]
) -> Iterator[str]:
    """Where the rule file may not be that of a running."""
    is_dated = bool(running and running.start > 0)
    if running and is_dated and to_datetime(running.start).year < (rules.since or 0):
        yield f"These rules are known from {rules.since} on. Earlier ones may differ."
    if rules.known_until and running:
        latest = running.start if is_dated else max((q.seconds or 0 for q in qsos), default=0)
        if to_datetime(latest).year > rules.known_until:
            yield (
                f"These rules are known only from an old edition, of {rules.known_until}. "
                "Compare them with the sponsor's current ones."
            )
    if rules.rounds and running and not is_dated:
        yield "Some rounds are scored differently. With no date, the usual rules were taken."


def _entry_notices(engine: Engine, result: Score, formats: Mapping[str, str]) -> list[Notice]:
    """What the entrant should know about QSOs that could not be scored, and about the period."""
    notices, rules, options = Notices(), result.rules, engine.judge.options
    for scored in result.near_qsos():
        # The reader has already reported a locator that is malformed or a placeholder.
        if scored.status in _REMEDIES and not _has_unusable_locator(scored):
            qso = scored.qso
            message = f"It does not score: {scored.reason}. {_REMEDIES[scored.status]}"
            notices.add(scored.status, message, qso.index, qso.line, qso.file)
    if (
        result.qsos
        and not any(q.home for q in result.qsos)
        and not any(q.status == "no-home" for q in result.qsos)
    ):
        notices.add("home", f"Your own locator is not known. {HOW_TO_GIVE_HOME}")
    if result.qsos and not engine.leader.qsos:
        notices.add("nothing", _nothing_eligible(engine, result, formats))
    for message in (*edition_notices(rules, result.running, result.qsos), *result.unmet_needs):
        notices.add(message, message)
    if rules.total.power_factor and engine.leader.qsos and result.power is None:
        notices.add(
            "power", "Your power is not known, so no power factor was applied. Give --power."
        )
    for subject, message in disagreements(engine.leader.profile, rules):
        notices.add(f"{subject} differs", f"{message} Correct the file that is wrong.")
    limits = rules.power_limits.on(next((sums.band for sums in result.bands), None))
    for option, given, stated, same in (
        ("category", options.category, result.category, rules.category_named),
        ("power", options.power, result.power, lambda text: power_class(text, limits)),
    ):
        if given and stated and (same(given) or given) != (same(stated) or stated):
            notices.add(option, f"The log's {option}, {quoted(stated)}, was used, not --{option}.")
    return [*engine.judge.notices, *notices]


def _has_unusable_locator(scored: ScoredQso) -> bool:
    return (
        scored.locator is None
        and (scored.status, scored.reason) == missing_locator(scored.qso) != NO_LOCATOR
    )


def _nothing_eligible(engine: Engine, result: Score, formats: Mapping[str, str]) -> str:
    """The commonest cause, and its remedy."""
    status = Counter(q.status for q in result.qsos).most_common()[0][0]
    fault = Counter(q.fault for q in result.qsos if q.status == status).most_common()[0][0]
    first = next(q.qso for q in result.qsos if q.fault == fault)
    place = "PBand in the header" if formats.get(first.file or "") == "edi" else "the log's band"
    if fault == NO_BAND:
        return f"Nothing scores, because the band is not known. Fill in {place}."
    if fault == NO_TIME and first.fields.get("TIME_ON") and not first.fields.get("QSO_DATE"):
        return "Nothing scores, because the log has no dates. Add them, or give --date."
    if fault and status != "out-of-period":
        remedy = {"wrong-band": f"Check {place}, and --rules.", "incomplete": "Complete the log."}
        return f"Nothing scores: {fault[1]}. {remedy.get(status, 'Check --rules.')}"
    if fault and "another time" in fault[1]:
        return f"Nothing scores: {fault[1]}. Check {place}, and its dates."
    late = [q.seconds for q in result.qsos if q.status == "out-of-period" and q.seconds]
    nearest = engine.judge.calendar.nearest(max(late)) if late else None
    return none_in_period(result.rules, result.running, nearest)


def none_in_period(rules: Rules, chosen: Running | None, nearest: Running | None) -> str:
    """Says when the contest runs, for logs that have no QSO in it."""
    if chosen:
        return f"No QSO falls in {chosen}. Choose another time, or add --any-time."
    runs = "; ".join(map(str, rules.periods))
    return (
        f"No eligible QSO falls in a running of {rules.name}, which runs on {runs}. "
        + (f"The nearest running is {nearest}. " if nearest else "")
        + "Check the log's dates and that its times are UTC, or add --any-time to score them all."
    )
