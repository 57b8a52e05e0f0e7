"""Ranking entries and clubs."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from fractions import Fraction

from contestgrid.checking.results import Club, Entry
from contestgrid.log.bands import band_order
from contestgrid.log.calls import BASES
from contestgrid.log.category import CHECKLOG
from contestgrid.rulebook.calendar import Running
from contestgrid.rulebook.schema import Rules
from contestgrid.rulebook.values import Exact, exact
from contestgrid.text import squeezed

_NO_CLUB = ("", "NONE", "NIL", "NO", "NA", "NOCLUB")
_MOST_CLUBS_COMPARED = 400


def shared_ranks(totals: Sequence[Exact | Fraction]) -> list[int]:
    """Ranks of falling totals: ties share one, and the next is skipped."""
    first: dict[Exact | Fraction, int] = {}
    return [first.setdefault(total, place) for place, total in enumerate(totals, 1)]


def without_stray_categories(
    entries: Sequence[Entry], rules: Rules, decided: Collection[str | None]
) -> list[Entry]:
    """A category that the rules do not know, and that only one station states, is none."""
    stations = defaultdict(set)
    for entry in entries:
        stations[entry.category].add(BASES[entry.call])
    known = {None, CHECKLOG, *(text.upper() for text in decided if text)}
    return [
        entry
        if entry.category in known
        or rules.category_named(entry.category)
        or len(stations[entry.category]) > 1
        else replace(entry, category=None, stray_category=entry.category)
        for entry in entries
    ]


def can_be_ranked(entry: Entry, section: str | None, running: Running) -> bool:
    """Whether an entry has a score, in a section and on a band that the contest has."""
    bands = running.rules.band_groups.get(entry.band or "", [entry.band])
    is_held = entry.band is None or any(map(running.has_band, bands))
    return (
        entry.final is not None and section != CHECKLOG and is_held and not entry.score.unmet_needs
    )


def ranked(entries: Sequence[Entry], running: Running) -> list[Entry]:
    """The entries in the order of the standings, ranked within each band and category."""
    stated = {entry.category for entry in entries} - {None, CHECKLOG}
    # Where all who state a category state the same, those who state none stand with them.
    only = min(stated, key=str) if len(stated) == 1 else None
    sections = defaultdict(list)
    for entry in entries:
        sections[entry.band, entry.category or only].append(entry)
    order: list[Entry] = []
    for band, section in sorted(
        sections,
        key=lambda key: (band_order(key[0]), key[0] or "", key[1] == CHECKLOG, not key[1], key[1]),
    ):
        members = sorted(
            sections[band, section], key=lambda e: (e.final is None, -(e.final or 0), e.call)
        )
        scored = [
            entry
            for entry in members
            if can_be_ranked(entry, section, running)
            and not (entry.stray_category and stated and not section)
        ]
        # Nobody wins with no points.
        scored = scored if any(entry.final for entry in scored) else []
        ranks = dict(zip(scored, shared_ranks([e.final or 0 for e in scored]), strict=True))
        order += (replace(entry, rank=ranks.get(entry), section=section) for entry in members)
    return order


def club_key(name: str | None) -> str:
    """The same for spellings that differ only in case, accents and punctuation."""
    return squeezed(unicodedata.normalize("NFKD", name or ""))


def club_names(
    spellings: Iterable[str | None], aliases: Mapping[str, Sequence[str]]
) -> dict[str, str]:
    """By the key of each spelling, the manager's name for the club, or else its commonest."""
    official = {club_key(alias): name for name, more in aliases.items() for alias in (name, *more)}
    uses, names = Counter(filter(None, spellings)), dict[str, str]()
    for spelling in sorted(uses, key=lambda s: (-uses[s], s.islower(), s.isupper(), s)):
        name = official.get(club_key(spelling), spelling)
        if club_key(name) not in _NO_CLUB:
            names.setdefault(club_key(spelling), name)
    return names


def club_table(
    entries: Sequence[Entry], aliases: Mapping[str, Sequence[str]]
) -> tuple[list[Entry], list[Club], list[tuple[str, str]]]:
    """The entries with their clubs' one spelling; the clubs; and names that may be one club's."""
    spelt = club_names((entry.club for entry in entries), aliases)
    club_of = {entry: name for entry in entries if (name := spelt.get(club_key(entry.club)))}
    members = defaultdict(list)
    for entry, name in club_of.items():
        members[name].append(entry)
    names, rows = dict(sorted((club_key(name), name) for name in members)), []
    for name, group in members.items():
        if scoring := [entry for entry in group if entry.rank]:
            total = exact(sum(entry.final or 0 for entry in scoring))
            rows.append((name, total, sorted({entry.call for entry in scoring})))
    rows.sort(key=lambda row: (-row[1], row[0]))
    ranks = shared_ranks([row[1] for row in rows])
    clubs = [Club(*row, rank) for row, rank in zip(rows, ranks, strict=True)]
    return (
        [replace(entry, club=club_of.get(entry)) for entry in entries],
        clubs,
        [pair for pair in _near_names(names) if not aliases.keys() >= set(pair)],
    )


def _near_names(names: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    keys = list(names)[:_MOST_CLUBS_COMPARED]
    for place, key in enumerate(keys):
        later = keys[place + 1 :]
        within = [o for o in later if min(len(o), len(key)) >= 6 and (key in o or o in key)]
        # Calls of club stations differ by a letter and are still different clubs.
        alike = get_close_matches(key, later, n=2, cutoff=0.86)
        for other in list(dict.fromkeys(within + alike))[:2]:
            yield names[key], names[other]
