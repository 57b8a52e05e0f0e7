"""A contest's files, unpacked, each under a name that can be published."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from contestgrid.checking.privacy import public_name, without_email
from contestgrid.errors import LogError
from contestgrid.files import NamedBytes
from contestgrid.folders import DECISIONS_NAMES, RESULTS_MARKER, REVIEW_START, is_clutter
from contestgrid.formats.inbox import Member, is_packed, unpacked


class Arrivals(NamedTuple):
    """The files by name.

    `aliases` gives the files that a container, or an older name, stands for.
    """

    files: dict[str, Member]
    aliases: dict[str, list[str]]
    decisions: NamedBytes | None


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def arrivals_of(files: Mapping[str, bytes]) -> Arrivals:
    """A name may have folders in it. Decisions that an entrant mailed are not the manager's."""
    members = [
        member
        for key in sorted(files, key=lambda key: (_path(key).name, _path(key).parts))
        for member in _members(key, files)
    ]
    own = [m for m in members if m.name.lower() in DECISIONS_NAMES and len(m.came_in) < 2]
    # A zip file has the manager's decisions only if it is the whole inbox.
    own = [m for m in own if not m.came_in or len(files) == 1]
    first = min(own, key=lambda m: len(_path(m.path).parts), default=None)
    decisions = (
        NamedBytes(first.name, first.content)
        if first and isinstance(first.content, bytes)
        else None
    )
    # An earlier run's results are no logs, unless the logs lie among them.
    published = {(m.came_in, _path(m.path).parent) for m in members if m.name == RESULTS_MARKER}
    published &= {
        (m.came_in, _path(m.path).parent.parent)
        for m in members
        if _path(m.path).parent.name == "reports"
    }
    members = [
        m
        for m in members
        if not is_clutter(m.name)
        and not any(
            (m.came_in, folder) in published for folder in _path(m.path).parents if published
        )
    ]
    return Arrivals(*_named(members), decisions)


def _members(key: str, files: Mapping[str, bytes]) -> list[Member]:
    name = _path(key).name
    try:
        if is_clutter(name) and name.lower() not in DECISIONS_NAMES:
            return []
        data = files[key]
        if data.startswith(REVIEW_START):
            return []
        return unpacked(NamedBytes(name, data)) if is_packed(data) else [Member(key, data)]
    except LogError as fault:
        # The results are published, so they do not show the manager's folders.
        return [Member(key, LogError(str(fault).replace(key, name)))]


def _numbered(names: Iterable[str]) -> Iterator[str]:
    taken: set[str] = set()
    copies: Counter[str] = Counter()
    for base in names:
        name = base
        while name in taken:
            copies[base] += 1
            name = f"{base} ({copies[base] + 1})"
        taken.add(name)
        yield name


def _named(members: list[Member]) -> tuple[dict[str, Member], dict[str, list[str]]]:
    uses = Counter(member.name for member in members)
    # Many call their log "log.edi". The mail's name then tells them apart, however many arrive.
    names = _numbered(
        public_name(m.name)
        + (f" in {public_name(m.came_in[0])}" if m.came_in and uses[m.name] > 1 else "")
        for m in members
    )
    files = dict(zip(names, members, strict=True))
    # Decisions of release 1.0.0 know a file with an address in its name as "(hidden)".
    plain = {name: member for name, member in files.items() if not member.came_in}
    older = _numbered(without_email(member.name) for member in plain.values())
    aliases = {old: [name] for old, name in zip(older, plain, strict=True)}
    for name, member in files.items():
        for container in {public_name(c) for c in member.came_in[:1]} | {
            without_email(c) for c in member.came_in[:1]
        }:
            aliases.setdefault(container, []).append(name)
    return files, {alias: names for alias, names in aliases.items() if alias not in files}
