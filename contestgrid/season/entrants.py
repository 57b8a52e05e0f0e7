"""Making each entrant, band, category and club the same from round to round."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from contestgrid.checking.decisions import Decisions
from contestgrid.checking.standings import club_key, club_names
from contestgrid.log.bands import band_named
from contestgrid.log.calls import BASES
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.rulebook.schema import Rules
from contestgrid.season.model import Result, Round


def in_one_spelling(
    rounds: Sequence[Round], rules: Rules, decided: Decisions
) -> tuple[list[Round], list[Notice]]:
    """Rounds without check logs, and with one result for an entrant in a section."""
    joined = {
        BASES[other]: BASES[call] for call, others in decided.entrants.items() for other in others
    }
    clubs = club_names([r.club for each in rounds for r in each.results], decided.clubs)

    def spelt(result: Result) -> Result:
        call, score, band, category, club = result
        return Result(
            joined.get(BASES[call], BASES[call]),
            score,
            band and (rules.ranking_of(band_named(band) or band) or band_named(band) or band),
            category and (rules.category_named(category) or category.upper()),
            clubs.get(club_key(club)),
        )

    tables = [[r for r in map(spelt, each.results) if r.category != CHECKLOG] for each in rounds]
    every = [result for table in tables for result in table]
    bands, categories = {r.band for r in every} - {None}, {r.category for r in every} - {None}
    stated: dict[str, set[str | None]] = defaultdict(set)
    for result in every:
        stated[result.call] |= {result.category} - {None}
    tidy, notices = [], []
    for each, table in zip(rounds, tables, strict=True):
        best: dict[tuple[str | None, ...], Result] = {}
        times: Counter[tuple[str | None, ...]] = Counter()
        for result in sorted(table, key=lambda result: result.score):
            band = result.band or _only(bands)
            category = result.category or _only(stated[result.call] or categories)
            best[result.call, band, category] = result._replace(band=band, category=category)
            times[result.call, band, category] += 1
        notices += [
            Notice(f"{key[0]} is there {n} times. Its best score was taken.", each.name)
            for key, n in times.items()
            if n > 1
        ]
        if len(bands) > 1 and any(not result.band for result in table):
            message = "It gives no band, so it has a table of its own. Add a Band column."
            notices.append(Notice(message, each.name))
        tidy.append(each._replace(results=list(best.values())))
    return tidy, notices


def _only(values: set[str | None]) -> str | None:
    return next(iter(values)) if len(values) == 1 else None
