"""A rule file from the answers to a form."""

import json
import re
from collections.abc import Mapping

from contestgrid.errors import RulesError
from contestgrid.files import NamedBytes, safe_stem


def rule_file(answers: Mapping[str, str]) -> NamedBytes:
    """Write an ordinary rule file, which is not checked here. Lists are typed with commas."""
    given = {key: " ".join(value.split()) for key, value in answers.items() if value.strip()}
    name = given.get("name", "Club contest")
    lines = [
        "# Made with contestgrid's form. It can be edited in any text editor.",
        f"name: {_text(name)}",
    ]
    if when := given.get("day"):
        days = f"dates: {_list(when)}" if re.match(r"[0-9]{4}", when) else f"day: {_text(when)}"
        lines += ["periods:", f"  - {days}"]
        if "months" in given:
            lines.append(f"    months: {_list(given['months'])}")
        for key, default in (("start", "00:00"), ("end", "24:00"), ("time_zone", "UTC")):
            lines.append(f"    {key}: {_text(given.get(key, default))}")
    lines += (f"{key}: {_list(given[key])}" for key in ("bands", "modes") if key in given)
    lines.append(f"locator_length: {_text(given.get('locator_length', '6'))}")
    lines.append("distance: {km_per_degree: 111.2}")
    if "per_km" not in given and "per_qso" not in given:
        raise RulesError("Give points for each kilometre, for each QSO, or for both.")
    lines.append("points:")
    lines += (f"  {key}: {_text(given[key])}" for key in ("per_km", "per_qso") if key in given)
    bands = [band for band in given.get("bands", "").split(",") if f"factor_{band}" in given]
    if factors := [f"{band}: {_text(given[f'factor_{band}'])}" for band in bands]:
        lines.append(f"  band_factor: {{{', '.join(factors)}}}")
    lines.append(f"dupes: {{once_per: {_list(given.get('once_per', ''))}}}")
    if "bonus" in given:
        lines += [
            "bonuses:",
            f"  - each: {_text(given.get('bonus_each', 'square'))}",
            "    per: [band]",
            f"    points: {_text(given['bonus'])}",
        ]
    if "multiplier" in given:
        lines += ["multipliers:", f"  - {{each: {_text(given['multiplier'])}, per: [band]}}"]
    if "score_bands_apart" in given:
        lines.append("score_bands_apart: true")
    return NamedBytes(f"{safe_stem(name).lower()}.yaml", "\n".join([*lines, ""]).encode())


def _text(text: str) -> str:
    is_plain = re.fullmatch(r"\w[\w ./-]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _list(text: str) -> str:
    return f"[{', '.join(_text(part.strip()) for part in text.split(',') if part.strip())}]"
