"""The header and lines of a Cabrillo entry."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from contestgrid.formats.cabrillo.read import DETAILS
from contestgrid.formats.cabrillo.write import CLAIMED, mode_word, write_cabrillo
from contestgrid.formats.entry import word
from contestgrid.log.bands import BANDS
from contestgrid.log.calls import PARTS
from contestgrid.log.category import is_checklog, power_class, single_band, words
from contestgrid.scoring.results import ScoredQso
from contestgrid.submitting.draft import Draft, entry_line

# Each tag's values, the more particular first.
_CATEGORY_VALUES = {
    "OPERATOR": "SINGLE-OP MULTI-OP",
    "ASSISTED": "NON-ASSISTED ASSISTED",
    "BAND": "VHF-3-BAND VHF-FM-ONLY",
    "STATION": "ROVER-LIMITED ROVER-UNLIMITED ROVER PORTABLE MOBILE EXPEDITION FIXED",
    "TIME": "6-HOURS 8-HOURS 12-HOURS 24-HOURS",
    "TRANSMITTER": "ONE TWO UNLIMITED LIMITED",
}
_OPERATOR_WORDS = {"SINGLE-OP": "SO|SINGLE|SO[SMA]B|SO[LH]P", "MULTI-OP": "MO|MULTI|MO[SMA]B"}
_CATEGORY_MODES = {"CW": "CW", "PH": "SSB", "FM": "FM", "RY": "RTTY", "DG": "DIGI"}
_CATEGORY_BANDS = ("160m", "80m", "40m", "20m", "15m", "10m", "6m", "4m", "2m")


def cabrillo_files(draft: Draft) -> dict[str, bytes]:
    """The one file, by the name that sponsors ask for."""
    qsos = draft.qsos()
    modes = _modes(draft, qsos)
    tags, lines = list(_tags(draft, qsos, modes)), list(map(entry_line, qsos))
    for scored in qsos:
        if scored.status not in CLAIMED:
            draft.note(scored, "It does not count, so it is written as an X-QSO line.")
    return {draft.details["call"]: write_cabrillo(tags, lines, modes, draft.score.rules.exchange)}


def _modes(draft: Draft, qsos: Sequence[ScoredQso]) -> list[str]:
    known = [q.mode for q in qsos if q.mode and q.status == "ok"] or draft.score.rules.modes[:1]
    usual = Counter(
        mode_word("SSB" if m == "PHONE" else m) for m in known or ["SSB"]
    ).most_common()[0][0]
    for scored in qsos:
        if not scored.mode:
            draft.note(scored, f"It has no mode, and Cabrillo needs one. {usual} was written.")
    return [mode_word(scored.mode) if scored.mode else usual for scored in qsos]


def _tags(draft: Draft, qsos: Sequence[ScoredQso], modes: list[str]) -> Iterator[tuple[str, str]]:
    score, rules = draft.score, draft.score.rules
    named = draft.text("contest") or [word(rules.cabrillo_name or rules.id)]
    if not rules.cabrillo_name and "contest" not in draft.details:
        message = f"These rules have no Cabrillo name, so CONTEST is {named[0]}. To change it, "
        draft.notices.add("contest", f"{message}give --set contest=NAME.")
    yield "CONTEST", named[0]
    yield "CALLSIGN", word(draft.details["call"])
    for tag, value in _categories(draft, qsos, modes).items():
        yield f"CATEGORY-{tag}", value
    yield "GRID-LOCATOR", word(qsos[0].home or draft.details["locator"]).partition(",")[0][:10]
    yield "CLAIMED-SCORE", str(int(score.total))
    for tag, key in {"CLUB": "club", **DETAILS}.items():
        yield from ((tag, line) for line in draft.text(key))


def _categories(draft: Draft, qsos: Sequence[ScoredQso], modes: list[str]) -> dict[str, str]:
    """Cabrillo's categories, from the words of the entry's own."""
    rules, stated = draft.score.rules, draft.details.get("category", "")
    said = " ".join(words(f"{stated} {rules.category_named(stated) or ''}"))
    said = re.sub(r"\b(\d+) ?H(?:RS|OUR)?\b", r"\1 HOURS", said)
    found: dict[str, str] = {}
    for tag, values in _CATEGORY_VALUES.items():
        for value in values.split():
            if re.search(rf"\b({_OPERATOR_WORDS.get(value) or value.replace('-', ' ')})\b", said):
                found.setdefault(tag, value)
    if is_checklog(stated):
        found["OPERATOR"] = "CHECKLOG"
    if found.get("STATION", "").startswith("ROVER-"):
        found.pop("TRANSMITTER", None)
    # As in scoring, only QSOs that count make a rover; ROVER would otherwise add a multiplier.
    moves = len({q.home[:4] for q in qsos if q.home and q.status == "ok"}) > 1
    if rules.rovers and (moves or PARTS[draft.details["call"]].is_rover):
        found.setdefault("STATION", "ROVER")
    if stated and "OPERATOR" not in found and "CATEGORY-OPERATOR" not in draft.details:
        draft.notices.add(
            "operator",
            "The category does not say SINGLE-OP or MULTI-OP, so there is no CATEGORY-OPERATOR.",
        )
    band = BANDS.get(single_band(stated) or "")
    if band and (band.name in _CATEGORY_BANDS or band.low_mhz > 200):
        found.setdefault("BAND", band.name.upper() if band.low_mhz < 200 else band.cabrillo)
    found.setdefault("BAND", "ALL")
    if power := power_class(draft.details.get("power")):
        found["POWER"] = power.upper()
    found["MODE"] = _CATEGORY_MODES[modes[0]] if len(set(modes)) == 1 else "MIXED"
    # What a Cabrillo log said itself is kept as it was.
    own = {tag: value for tag, value in draft.details.items() if tag.startswith("CATEGORY-")}
    return found | {word(tag).removeprefix("CATEGORY-"): word(value) for tag, value in own.items()}
