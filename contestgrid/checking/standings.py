"""Ranking entries and clubs."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches

from contestgrid.checking.decisions import DECISIONS_FILE
from contestgrid.checking.results import Club, Entry
from contestgrid.log.bands import band_order
from contestgrid.log.category import CHECKLOG
from contestgrid.log.notices import Notice
from contestgrid.rulebook.values import Exact, exact
from contestgrid.text import quoted, squeezed

_NO_CLUB = ("", "NONE", "NIL", "NO", "NA", "NOCLUB")
_MOST_CLUBS_COMPARED = 400


def _ranks(totals: Sequence[Exact]) -> list[int]:
    """Ranks of falling totals: ties share one, and the next is skipped."""
    first: dict[Exact, int] = {}
    return [first.setdefault(total, place) for place, total in enumerate(totals, 1)]


def ranked(entries: Sequence[Entry]) -> list[Entry]:
    """The entries in the order of the standings, ranked within each band and category."""
    stated = {entry.category for entry in entries} - {None, CHECKLOG}
    # Where all who state a category state the same, those who state none stand with them.
    only = stated.pop() if len(stated) == 1 else None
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
        scored = [entry for entry in members if entry.final is not None and section != CHECKLOG]
        ranks = dict(zip(scored, _ranks([e.final or 0 for e in scored]), strict=True))
        order += (replace(entry, rank=ranks.get(entry), section=section) for entry in members)
    return order


def _club_key(name: str | None) -> str:
    return squeezed(unicodedata.normalize("NFKD", name or ""))


def club_table(
    entries: Sequence[Entry], aliases: Mapping[str, Sequence[str]]
) -> tuple[list[Entry], list[Club], list[Notice]]:
    """The entries with their clubs' one spelling, and clubs by their members' summed scores."""
    official = {_club_key(alias): name for name, more in aliases.items() for alias in (name, *more)}
    members = defaultdict(list)
    for entry in entries:
        key = _club_key(official.get(_club_key(entry.club), entry.club))
        if key not in _NO_CLUB:
            members[key].append(entry)
    names, rows = {}, []
    club_of: dict[Entry, str] = {}
    for key, group in sorted(members.items()):
        spellings = Counter(entry.club or "" for entry in group)
        usual = min(spellings, key=lambda s: (-spellings[s], s.islower(), s.isupper(), s))
        name = names[key] = official.get(key, usual)
        club_of |= dict.fromkeys(group, name)
        if scoring := [entry for entry in group if entry.rank]:
            total = exact(sum(entry.final or 0 for entry in scoring))
            rows.append((name, total, sorted({entry.call for entry in scoring})))
    rows.sort(key=lambda row: (-row[1], row[0]))
    ranks = _ranks([row[1] for row in rows])
    clubs = [Club(*row, rank) for row, rank in zip(rows, ranks, strict=True)]
    return [replace(entry, club=club_of.get(entry)) for entry in entries], clubs, _near_names(names)


def _near_names(names: Mapping[str, str]) -> list[Notice]:
    keys, notices = list(names)[:_MOST_CLUBS_COMPARED], []
    for place, key in enumerate(keys):
        later = keys[place + 1 :]
        within = [o for o in later if min(len(o), len(key)) >= 6 and (key in o or o in key)]
        # Calls of club stations differ by a letter and are still different clubs.
        alike = get_close_matches(key, later, n=2, cutoff=0.86)
        for other in list(dict.fromkeys(within + alike))[:2]:
            message = (
                f"{quoted(names[key])} and {quoted(names[other])} may be one club. "
                f"If so, list one under the other in {DECISIONS_FILE}, under clubs."
            )
            notices.append(Notice(message))
    return notices
