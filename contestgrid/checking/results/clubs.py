"""The club table, and names in it that may be one club's."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from contestgrid.checking.results.model import Club
from contestgrid.grouping import grouped
from contestgrid.log.notices import Notice
from contestgrid.rulebook.values import Exact, exact
from contestgrid.scoring.ranking import Ranking
from contestgrid.spellings import Aliases, club_key
from contestgrid.text import quoted

_MOST_CLUBS_COMPARED = 400


def club_table(members: Iterable[tuple[str, str, Exact]]) -> list[Club]:
    """From the club, the call and the score of each ranked entry."""
    clubs = grouped(members, lambda member: member[0])
    totals = {name: exact(sum(score for *_, score in rows)) for name, rows in clubs.items()}
    place_of = Ranking(totals.values()).place_of
    calls = {name: sorted({call for _, call, _ in rows}) for name, rows in clubs.items()}
    table = [Club(name, totals[name], calls[name], place_of(totals[name])) for name in clubs]
    return sorted(table, key=lambda club: (club.rank, club.name))


def near_names(clubs: list[Club], aliases: Aliases) -> Iterator[tuple[tuple[str, str], Notice]]:
    """Names that may be one club's, unless the manager has named both."""
    names = dict(sorted((club_key(club.name), club.name) for club in clubs))
    keys, named = list(names)[:_MOST_CLUBS_COMPARED], {club_key(name) for name, _ in aliases}
    for place, key in enumerate(keys):
        later = keys[place + 1 :]
        within = [o for o in later if min(len(o), len(key)) >= 6 and (key in o or o in key)]
        # Calls of club stations differ by a letter and are still different clubs.
        alike = get_close_matches(key, later, n=2, cutoff=0.86)
        for other in list(dict.fromkeys(within + alike))[:2]:
            if not named >= {key, other}:
                message = f"{quoted(names[key])} and {quoted(names[other])} may be one club."
                yield (names[key], names[other]), Notice("clubs", message, is_public=True)
