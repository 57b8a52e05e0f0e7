"""Writing a Cabrillo 3 log."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence

from contestgrid.formats.adif_fields import frequency_mhz
from contestgrid.formats.cabrillo import DETAILS
from contestgrid.log.bands import BANDS
from contestgrid.log.calls import PARTS
from contestgrid.log.category import is_checklog, power_class, single_band, words
from contestgrid.log.exchange import received, sent
from contestgrid.log.modes import mode_group
from contestgrid.log.times import clock_text, day_text
from contestgrid.report.layout import aligned
from contestgrid.report.submission.draft import Draft, locator_word, serial_word, word
from contestgrid.scoring.results import ScoredQso
from contestgrid.version import __version__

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
_LONGEST_SOAPBOX = 66
_MISSING = "-"


def cabrillo_files(draft: Draft) -> dict[str, bytes]:
    """The one file, by the name that sponsors ask for."""
    qsos = draft.qsos()
    modes = _modes(draft, qsos)
    lines = ["START-OF-LOG: 3.0", *(f"{tag}: {text}" for tag, text in _tags(draft, qsos, modes))]
    exchange = draft.score.rules.exchange
    rows = [_row(draft, scored, mode, exchange) for scored, mode in zip(qsos, modes, strict=True)]
    columns = aligned([">", *[""] * (len(rows[0]) - 1)], rows, room=0)[1:]
    for scored, row in zip(qsos, columns, strict=True):
        # Sponsors want dupes left in. Any other QSO that does not count still confirms the partner.
        is_claimed = scored.status in ("ok", "dupe")
        lines.append(f"{'QSO' if is_claimed else 'X-QSO'}: {row.rstrip()}")
        if not is_claimed:
            draft.note(scored, "It does not count, so it is written as an X-QSO line.")
    return {draft.details["call"]: "\r\n".join([*lines, "END-OF-LOG:", ""]).encode()}


def _mode(mode: str) -> str:
    own = {"FM": "FM", "RTTY": "RY"}.get(mode)
    return own or {"CW": "CW", "PHONE": "PH"}.get(mode_group(mode), "DG")


def _modes(draft: Draft, qsos: Sequence[ScoredQso]) -> list[str]:
    known = [q.mode for q in qsos if q.mode and q.status == "ok"] or draft.score.rules.modes[:1]
    usual = Counter(_mode("SSB" if m == "PHONE" else m) for m in known or ["SSB"]).most_common()[0][
        0
    ]
    for scored in qsos:
        if not scored.mode:
            draft.note(scored, f"It has no mode, and Cabrillo needs one. {usual} was written.")
    return [_mode(scored.mode) if scored.mode else usual for scored in qsos]


def _row(draft: Draft, scored: ScoredQso, mode: str, exchange: Sequence[str]) -> list[str]:
    qso, band, seconds = scored.qso, BANDS[scored.band or ""], scored.seconds or 0
    mhz = frequency_mhz(qso) if band.low_mhz < 50 else None
    cells = [str(round(mhz * 1000)) if mhz else band.cabrillo, mode, day_text(seconds)]
    cells.append(clock_text(seconds).replace(":", ""))
    for call, (report, serial), locator in (
        (draft.details["call"], sent(qso.fields), word(scored.home).partition(",")[0]),
        (qso.call, received(qso.fields), locator_word(scored, scored.locator)),
    ):
        parts = {"report": word(report), "serial": serial_word(serial)}
        cells.append(word(call))
        cells += (parts[part] or _MISSING for part in parts if part in exchange)
        cells.append(locator or _MISSING)
    return cells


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
        for line in draft.text(key):
            pieces = textwrap.wrap(line, _LONGEST_SOAPBOX) if tag == "SOAPBOX" else [line]
            yield from ((tag, piece) for piece in pieces)
    yield "CREATED-BY", f"contestgrid {__version__}"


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
