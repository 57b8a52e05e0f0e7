"""Writing EDI (REG1TEST) logs."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence

from contestgrid.formats.edi import DETAILS, MODES
from contestgrid.log.bands import BANDS, band_order
from contestgrid.log.exchange import received, sent
from contestgrid.log.modes import ANY_DIGITAL, mode_group
from contestgrid.log.times import clock_text, day_text
from contestgrid.report.submission.draft import Draft, locator_word, serial_word, word
from contestgrid.rulebook.values import Exact
from contestgrid.scoring.arithmetic import ROUND_KM, shown
from contestgrid.scoring.results import ScoredQso, longest
from contestgrid.version import __version__

_MODE_CODES = {mode: code for code, mode in MODES.items()}
_HEADER_ORDER = """TName TDate PCall PWWLo PExch PAdr1 PAdr2 PSect PBand PClub RName RCall RAdr1
    RAdr2 RPoCo RCity RCoun RPhon RHBBS MOpe1 MOpe2 STXEq SPowe SRXEq SAnte SAntH"""
_LONGEST_LINE = 75


def edi_files(draft: Draft) -> dict[str, bytes]:
    """A file for each band, and for each place, since EDI has one own locator to a file."""
    groups: dict[tuple[str, str], list[ScoredQso]] = defaultdict(list)
    for scored in draft.qsos():
        if scored.running or scored.call == "ERROR":
            home = (scored.home or draft.details["locator"]).partition(",")[0][:6]
            groups[scored.band or "", home].append(scored)
        else:
            draft.leave_out(scored, "it is not eligible, and EDI has no mark for that")
    moves = len({home for _, home in groups}) > 1
    if "power" in draft.details and "watts" not in draft.details:
        draft.notices.add("watts", "EDI gives the power in watts. Give it, such as --power 100.")
    files = {}
    for (band, home), qsos in sorted(groups.items(), key=lambda item: band_order(item[0][0])):
        name = f"{draft.details['call']}_{band}" + (f"_{home}" if moves else "")
        lines = [
            "[REG1TEST;1]",
            *(f"{key}={value}" for key, value in _header(draft, band, home, qsos).items()),
            *(f"{key}={value}" for key, value in _claims(draft, qsos, len(groups)).items()),
            "[Remarks]",
            *_remarks(draft),
            f"[QSORecords;{len(qsos)}]",
            *_records(qsos),
            f"[END;contestgrid {__version__}]",
        ]
        files[name] = "\r\n".join([*lines, ""]).encode("ascii", "replace")
    return files


def _digits(seconds: int | None) -> str:
    return day_text(seconds or 0).replace("-", "")


def _header(draft: Draft, band: str, home: str, qsos: Sequence[ScoredQso]) -> dict[str, str]:
    rules, running = draft.score.rules, draft.score.running
    first, last = qsos[0].seconds, qsos[-1].seconds
    if running and rules.periods and running.end - running.start < 366 * 86_400:
        first, last = running.start, running.end - 1
    values = dict.fromkeys(_HEADER_ORDER.split(), "")
    others = {"TName": "contest", "PSect": "category", "PClub": "club", "SPowe": "watts"}
    for key, detail in (DETAILS | others).items():
        lines = draft.text(detail)
        if key.endswith("1") and lines:
            values[key], values[f"{key[:-1]}2"] = lines[0], ", ".join(lines[1:])
        else:
            values[key] = " ".join(lines)
    call = word(draft.details["call"])
    return values | {
        "TName": values["TName"] or rules.name,
        "TDate": f"{_digits(first)};{_digits(last)}",
        "PCall": call,
        "PWWLo": home,
        "PBand": BANDS[band].edi or f"{BANDS[band].low_mhz:g} MHz",
        "RCall": values["RCall"] or call,
    }


def _number(number: Exact) -> str:
    return shown(number).replace(",", "")


def _claims(draft: Draft, qsos: Sequence[ScoredQso], files: int) -> dict[str, str]:
    score, rules, band = draft.score, draft.score.rules, qsos[0].band
    good = [scored for scored in qsos if scored.status == "ok"]
    points, bonus = sum(q.points for q in good), sum(q.bonus for q in good)
    squares = len({(scored.locator or "")[:4] for scored in good})
    each = next((rule.points for rule in rules.bonuses if rule.each == "square" and bonus), 0)
    multipliers = score.multipliers
    if rules.multipliers and rules.score_bands_apart:
        ranked_with = [s for s in score.bands if rules.ranking_of(s.band) == rules.ranking_of(band)]
        multipliers = sum(sums.multipliers for sums in ranked_with)
    factor = rules.total.power_factor.get(score.power or "", 1)
    best = longest(good)
    return {
        "CQSOs": f"{len(good)};{rules.points.band_factor.get(band or '', 1)}",
        "CQSOP": _number(points),
        "CWWLs": f"{squares};{each};{multipliers}",
        "CWWLB": _number(bonus),
        "CExcs": "0;0;1",
        "CExcB": "0",
        "CDXCs": "0;0;1",
        "CDXCB": "0",
        "CToSc": str(int(score.total if files == 1 else (points + bonus) * multipliers * factor)),
        "CODXC": _best_dx(best, rules.km_rounding) if best else "",
    }


def _best_dx(best: ScoredQso, rounding: str) -> str:
    km = ROUND_KM["nearest" if rounding == "none" else rounding](best.km or 0)
    return f"{word(best.call)};{locator_word(best, best.locator)[:6]};{km}"


def _remarks(draft: Draft) -> Iterator[str]:
    for line in draft.text("remarks"):
        # A bracket could begin a section, and semicolons could make a record.
        yield from textwrap.wrap(line.translate(str.maketrans("[];", "(),")), _LONGEST_LINE)


def _mode_code(mode: str | None) -> str:
    is_digital = mode is not None and mode_group(mode) == "DIGITAL"
    return _MODE_CODES.get(ANY_DIGITAL if is_digital else mode or "", "0")


def _records(qsos: Sequence[ScoredQso]) -> Iterator[str]:
    squares: set[str] = set()
    for scored in qsos:
        gave, got = sent(scored.qso.fields), received(scored.qso.fields)
        locator = locator_word(scored, scored.locator)[:6]
        is_new = scored.status == "ok" and locator[:4] not in squares
        if is_new:
            squares.add(locator[:4])
        parts = (
            *(_digits(scored.seconds)[2:], clock_text(scored.seconds or 0).replace(":", "")),
            *(word(scored.call), _mode_code(scored.mode)),
            *(word(gave.report), serial_word(gave.serial)),
            *(word(got.report), serial_word(got.serial)),
            *("", locator, _number(scored.points)),
            *("", "N" if is_new else "", "", "D" if scored.status == "dupe" else ""),
        )
        yield ";".join(parts)
