"""Finding the two locators of a record among its fields."""

from collections.abc import Callable, Mapping

from contestgrid.geo.locator import cells_apart, fault, is_locator
from contestgrid.memo import Memo
from contestgrid.text import plain_upper, quoted

THEIRS, OURS = "", "MY_"
EXCHANGE_FIELDS = {THEIRS: ("SRX_STRING", "EXCH_RECV"), OURS: ("STX_STRING", "EXCH_SENT")}
# The corners of the grid, which some programs write when they know no locator.
_UNKNOWN_PREFIXES = ("JJ00AA", "AA00AA", "ZZ00")


def is_placeholder(text: str) -> bool:
    """Whether upper-case text stands for "unknown", or is FT8's sign-off taken for a square."""
    return text == "RR73" or text.startswith(_UNKNOWN_PREFIXES)


def _usable(text: str | None) -> str | None:
    typed = plain_upper(text)
    return typed if is_locator(typed) and not is_placeholder(typed) else None


USABLE: Memo[str | None, str | None] = Memo(_usable)


def logged_locator(
    fields: Mapping[str, str], side: str, note: Callable[[str, str], None]
) -> str | None:
    """GRIDSQUARE with GRIDSQUARE_EXT, else VUCC_GRIDS. `note(kind, message)` hears of faults."""
    name = f"{side}GRIDSQUARE"
    typed = fields.get(name, "").strip()
    locator = USABLE["".join(typed.split())]
    if locator is None and "," in typed:
        locator = _grid_line(typed)
    if locator is None:
        if is_placeholder(typed.upper()):
            note(f"{name} placeholder", f"{unusable(name, typed)} Put in the real one if known.")
        elif typed:
            note(name, unusable(name, typed))
    elif len(typed) != len(locator):
        note(f"{name} spaces", f"{name} {quoted(typed)} was read as {locator}.")
    if locator and len(locator) == 8 and (more := fields.get(f"{name}_EXT", "").strip()):
        if longer := USABLE[locator + more[:4]]:
            return longer
        note(f"{name}_EXT", f"{name}_EXT {quoted(more)} does not continue a locator; ignored.")
    if locator is None and (grids := fields.get(f"{side}VUCC_GRIDS", "").strip()):
        locator = _grid_line(grids)
        if locator is None:
            note(f"{side}VUCC_GRIDS", unusable(f"{side}VUCC_GRIDS", grids))
    return locator


def unusable(name: str, typed: str) -> str:
    """Why a field's value gives no locator."""
    if name.endswith("VUCC_GRIDS"):
        return f"{name} {quoted(typed)} is not two or four adjoining locators, such as FN31,FN32."
    if is_placeholder(typed.upper()):
        return f"{name} {quoted(typed)} is a placeholder, not a place."
    return f"{name} {fault(typed)}"


def _grid_line(text: str) -> str | None:
    parts = list(dict.fromkeys(map(plain_upper, text[:80].split(","))))
    if len(parts) not in (1, 2, 4) or not all(USABLE[p] and len(p) == len(parts[0]) for p in parts):
        return None
    return ",".join(parts) if all(cells_apart(a, b) <= 1 for a in parts for b in parts) else None


def exchange_locator(fields: Mapping[str, str], side: str) -> tuple[str, str] | None:
    """The one locator in the exchange, and the field that holds it."""
    for name in EXCHANGE_FIELDS[side]:
        if text := fields.get(name):
            words = text.replace(",", " ").replace("/", " ").split()
            # Two letters alone are a state or a district. Serials may be glued on in front.
            found = {USABLE[word.lstrip("0123456789")] for word in words} - {None}
            squares = [locator for locator in found if locator and len(locator) >= 4]
            if len(squares) == 1:
                return squares[0], name
    return None
