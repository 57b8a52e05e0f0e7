"""Which part each word of a QSO line is, by the words' shapes and by the log's usual line."""

from collections.abc import Sequence
from functools import lru_cache

from contestgrid.formats.cabrillo import shapes as s
from contestgrid.log.model import TRANSMITTER

# A field's name for each word.
Layout = tuple[str, ...]
HEAD = ("FREQ", "MODE", "QSO_DATE", "TIME_ON")
OURS = ("STATION_CALLSIGN", "RST_SENT", "STX", "MY_GRIDSQUARE", "STX_STRING")
THEIRS = ("CALL", "RST_RCVD", "SRX", "GRIDSQUARE", "SRX_STRING")
_CALLS, _GRIDS = s.CALL + s.OWN_CALL, s.GRID + s.OWN_GRID
# How odd it would be for a word of each shape to be the other station's call; or for none to be.
_AS_THEIR_CALL = {s.CALL: 0, s.OTHER: 2, s.OWN_CALL: 3, s.GRID: 3.2, s.OWN_GRID: 5}
_NO_CALL = 3.5


@lru_cache(maxsize=4096)
def layout_of(shapes: str, usual: Layout = ()) -> Layout:
    """The part that each word is. `usual` is the layout of the log's other lines."""
    roles = _head(shapes)
    body = [at for at in range(len(shapes)) if at not in roles]
    own = _own_call(shapes, body)
    if own is not None:
        roles[own] = OURS[0]
    rest = [at for at in body if at != own]
    cut, has_call = min(
        ((cut, has_call) for cut in range(len(rest) + 1) for has_call in (True, False)),
        key=lambda choice: _oddness(
            "".join(shapes[at] for at in rest), choice[0], choice[1], usual
        ),
    )
    ours, theirs = rest[:cut], rest[cut + has_call :]
    if has_call:
        roles[rest[cut]] = THEIRS[0]
    if has_call and own is not None and own > rest[cut]:
        # Their call stands first. The exchanges changed places too if our locator comes last.
        ours, theirs = (
            [at for at in ours + theirs if (at > own) == later] for later in (True, False)
        )
        if s.OWN_GRID not in (shapes[at] for at in ours):
            ours, theirs = theirs, ours
    grids = [[at for at in side if shapes[at] in _GRIDS] for side in (ours, theirs)]
    for side, other, (none, two) in ((ours, theirs, grids), (theirs, ours, grids[::-1])):
        if not none and len(two) == 2:
            stray = two[0] if side is ours else two[1]
            other.remove(stray)
            side.append(stray)
    if (
        theirs
        and shapes[theirs[-1]] == s.DIGIT
        and (len(theirs) > len(ours) or TRANSMITTER in usual)
    ):
        roles[theirs.pop()] = TRANSMITTER
    has_grids = any(grids) or THEIRS[3] in usual
    for names, side in ((OURS, ours), (THEIRS, theirs)):
        parts = _exchange("".join(shapes[at] for at in side), names, has_grids, usual)
        roles |= zip(side, parts, strict=True)
    return tuple(roles[at] for at in range(len(shapes)))


def _head(shapes: str) -> dict[int, str]:
    """The frequency, mode, date and time, by their places."""
    roles: dict[int, str] = {}

    def take(name: str, kinds: str, places: Sequence[int]) -> None:
        found = (at for at in places if 0 <= at < len(shapes) and shapes[at] in kinds)
        if name not in roles.values() and (free := [at for at in found if at not in roles]):
            roles[free[0]] = name

    first_call = next((at for at, shape in enumerate(shapes) if shape in _CALLS + _GRIDS), 4)
    date = shapes.find(s.DATE)
    take("QSO_DATE", s.DATE, [date])
    take("MODE", s.MODE, range(max(first_call, 4)))
    take("FREQ", s.BANDS, range(date if date > 0 else 1))
    take("TIME_ON", s.TIMES, [date + 1, *range(first_call), first_call + 1])
    take("FREQ", s.BANDS, range(min(first_call, 3)))
    # What is left can only be told by its place, and will get a notice if it cannot be read.
    for at, name in enumerate(HEAD[:first_call]):
        is_time = name == "TIME_ON" and first_call == 4
        kinds = s.OTHER + s.SHORT + s.MISSING + (s.NUMBERS if is_time or not at else "")
        take(name, kinds, [at])
    return roles


def _own_call(shapes: str, body: Sequence[int]) -> int | None:
    if s.OWN_CALL in shapes:
        return shapes.index(s.OWN_CALL)
    words = "".join(shapes[at] for at in body)
    # A lone call is theirs, unless two exchanges follow it.
    follows_two = sum(map(words[1:].count, _GRIDS)) > 1 or s.CALL in words[1:]
    return (
        body[0]
        if words[:1] in (s.CALL, s.OTHER, s.GRID)
        and follows_two
        and (words[0] == s.CALL or words[1] not in _CALLS)
        else None
    )


def _oddness(words: str, cut: int, has_call: bool, usual: Layout) -> float:
    """How unlike a QSO line the words are, if the received half begins at `cut`."""
    oddness = _AS_THEIR_CALL.get(words[cut : cut + 1], 99) if has_call else _NO_CALL
    sides = words[:cut], words[cut + has_call :]
    if has_call and words[cut:] in (s.GRID, s.OTHER):
        oddness += 2
    grids = [sum(map(side.count, _GRIDS)) for side in sides]
    oddness += sum(1.6 * max(0, number - 1) for number in grids)
    oddness += sum(2 * side.count(s.CALL) for side in sides)
    wanted = [sum(name in names[1:] for name in usual) for names in (OURS, THEIRS)]
    if usual:
        return oddness + 0.5 * sum(
            abs(len(side) - n) for side, n in zip(sides, wanted, strict=True)
        )
    return oddness + 0.5 * abs(len(sides[0]) - len(sides[1])) + (bool(grids[0]) != bool(grids[1]))


def _exchange(words: str, names: Sequence[str], has_grids: bool, usual: Layout) -> list[str]:
    """The parts of one side's exchange."""
    _, report, serial, grid, further = names
    parts = [further] * len(words)
    place = next((at for at, shape in enumerate(words) if shape in _GRIDS), None)
    if place is None and has_grids:
        # A malformed locator, or a dash for a missing one.
        odd = [at for at, shape in enumerate(words) if shape in s.CALL + s.OTHER]
        place = odd[0] if odd else len(words) - 1 if words[-1:] in (s.MISSING, s.SHORT) else None
    if place is not None:
        parts[place] = grid
    numbers = [
        at for at, shape in enumerate(words) if shape in s.NUMBERS + s.MISSING and at != place
    ]
    ahead = [at for at in numbers if place is None or at < place]
    wanted = [name for name in usual if name in (report, serial)]
    # A number after the locator is a further part, such as a member's, unless one is lacking.
    if not (len(ahead) < len(wanted) or (numbers and not ahead and words[numbers[0]] in s.REPORTS)):
        numbers = ahead
    numbers = numbers[: max(len(wanted), len(ahead)) or 2][:2]
    kinds = [report, serial]
    if [words[at] in s.REPORTS + s.MISSING for at in numbers] in ([False], [False, True]):
        kinds.reverse()
    if len(numbers) == 1 == len(wanted):
        kinds = wanted
    for at, name in zip(numbers, kinds, strict=False):
        parts[at] = name
    return parts
