"""From rounds to a season, and from a round's bands to its overall table."""

from collections.abc import Sequence
from fractions import Fraction

from contestgrid.checking.results.model import Results
from contestgrid.decisions import Decisions
from contestgrid.log.bands import band_order
from contestgrid.log.notices import Notice
from contestgrid.rulebook.league import League
from contestgrid.rulebook.schema import Rules
from contestgrid.scoring.options import Options
from contestgrid.scoring.traits import COUNTRY_WORDS, country_table, is_chosen, party_of
from contestgrid.season.entrants import in_one_spelling
from contestgrid.season.model import Result, Round, Season
from contestgrid.season.table import awards_of, clubs_of, standings_of


def season_of(
    rounds: Sequence[Round], rules: Rules, decided: Decisions, options: Options
) -> Season:
    """The table of some rounds, under the rules' `season`."""
    league = rules.season or League.model_construct()
    tidy, notices = in_one_spelling(_of_entrants(rounds, league, options), rules, decided)
    if league.band_factor:
        message = "This round names no band, so it got no band factor. Add a Band column."
        notices += [
            Notice("no band factor", message, each.name)
            for each in tidy
            if not all(r.band for r in each.results)
        ]
    return _table(rules.name, league, "round", tidy, notices)


def overall_of(
    rounds: Sequence[Round], rules: Rules, decided: Decisions, options: Options
) -> Season:
    """An overall table, in which each band counts as a round, under the rules' `overall`."""
    league = (rules.overall or League.model_construct()).model_copy(update={"bands_together": True})
    merged = Round(", ".join(r.name for r in rounds), [r for each in rounds for r in each.results])
    [tidy], notices = in_one_spelling(_of_entrants([merged], league, options), rules, decided)
    bands = sorted({r.band for r in tidy.results}, key=lambda band: (band_order(band), band or ""))
    parts = [Round(b or "no band", [r for r in tidy.results if r.band == b]) for b in bands]
    return _table(rules.name, league, "band", parts, notices)


def overall_of_results(results: Results) -> Season | None:
    """The overall table of a checked contest, if its rules have one and it had several bands."""
    if not results.rules.overall:
        return None
    ranked = [
        Result(e.call, Fraction(e.final), e.band, e.section, e.club, (e.band, e.section))
        for e in results.entries
        if e.rank and e.final is not None
    ]
    if len({result.band for result in ranked}) < 2:
        return None
    return overall_of([Round("", ranked)], results.rules, Decisions.model_construct(), Options())


def _of_entrants(rounds: Sequence[Round], league: League, options: Options) -> Sequence[Round]:
    if (these := league.entrants) is None:
        return rounds
    table = country_table(options) if these.uses(*COUNTRY_WORDS) else None

    def takes_part(result: Result) -> bool:
        return is_chosen(these, party_of(result.call, table), None, None)

    return [each._replace(results=list(filter(takes_part, each.results))) for each in rounds]


def _table(
    name: str, league: League, unit: str, rounds: list[Round], notices: list[Notice]
) -> Season:
    awards = [awards_of(each, league) for each in rounds]
    notices += [
        Notice("empty round", "Nobody in this round takes part in the table.", r.name)
        for r in rounds
        if not r.results
    ]
    standings, clubs = list(standings_of(awards, league)), list(clubs_of(awards, league))
    return Season(name, league, unit, rounds, standings, clubs, notices)
