"""A rule file from the answers to a form."""

import json
import re
from collections.abc import Mapping

from contestgrid.errors import RulesError
from contestgrid.files import NamedBytes, safe_stem


def rule_file(answers: Mapping[str, str]) -> NamedBytes:
    """An ordinary rule file, to be checked as any other. Lists are given with commas."""
    said = {key: " ".join(value.split()) for key, value in answers.items() if value.strip()}
    name = said.get("name", "Club contest")
    lines = [
        "# Made with contestgrid's form. It can be edited in any text editor.",
        f"name: {_text(name)}",
    ]
    if when := said.get("day"):
        days = f"dates: {_list(when)}" if re.match(r"[0-9]{4}", when) else f"day: {_text(when)}"
        hours = {
            "start": said.get("start", "00:00"),
            "end": said.get("end", "24:00"),
            "time_zone": said.get("time_zone", "UTC"),
        }
        months = [f"months: {_list(said['months'])}"] if "months" in said else []
        lines += ["periods:", f"  - {days}", *(f"    {line}" for line in months)]
        lines += (f"    {key}: {_text(value)}" for key, value in hours.items())
    lines += (f"{key}: {_list(said[key])}" for key in ("bands", "modes") if key in said)
    lines.append(f"locator_length: {_text(said.get('locator_length', '6'))}")
    lines.append("distance: {km_per_degree: 111.2}")
    if "per_km" not in said and "per_qso" not in said:
        raise RulesError("Give points for each kilometre, for each QSO, or for both.")
    lines += [
        "points:",
        *(f"  {key}: {_text(said[key])}" for key in ("per_km", "per_qso") if key in said),
    ]
    bands = said.get("bands", "").split(",")
    if factors := [
        f"{band}: {_text(said[f'factor_{band}'])}" for band in bands if f"factor_{band}" in said
    ]:
        lines.append(f"  band_factor: {{{', '.join(factors)}}}")
    lines.append(f"dupes: {{once_per: {_list(said.get('once_per', ''))}}}")
    if "bonus" in said:
        lines += [
            "bonuses:",
            f"  - each: {_text(said.get('bonus_each', 'square'))}",
            "    per: [band]",
            f"    points: {_text(said['bonus'])}",
        ]
    if "multiplier" in said:
        lines += ["multipliers:", f"  - {{each: {_text(said['multiplier'])}, per: [band]}}"]
    lines += ["score_bands_apart: true"] * ("score_bands_apart" in said)
    return NamedBytes(f"{safe_stem(name).lower()}.yaml", "\n".join([*lines, ""]).encode())


def _text(text: str) -> str:
    is_plain = re.fullmatch(r"\w[\w ./-]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _list(text: str) -> str:
    return f"[{', '.join(_text(part.strip()) for part in text.split(',') if part.strip())}]"
