"""Logs that give the wrong band throughout."""

from collections import Counter, defaultdict
from dataclasses import replace

from contestgrid.checking.contacts import Submission
from contestgrid.checking.copies import serial_evidence
from contestgrid.checking.decisions import DECISIONS_FILE
from contestgrid.checking.intake import on_other_bands
from contestgrid.checking.register import Register
from contestgrid.log.calls import BASES
from contestgrid.log.notices import Notice
from contestgrid.rulebook.calendar import Running

_SAME_TIME_MIN = 5
# The records that one file has on one band.
_Part = tuple[Submission, str | None]


def with_right_bands(register: Register, running: Running) -> tuple[list[Submission], list[Notice]]:
    """Each log, on the band that its partners show."""
    qsos, owners = register.qsos, register.owners
    fellows = _fellows(register)
    bands: dict[_Part, str] = {}

    def votes(part: _Part) -> Counter[str | None]:
        shown = (
            {bands.get((owners[n], qsos[n].band), qsos[n].band) for n in numbers}
            for numbers in fellows[part]
        )
        return Counter(band for each in shown for band in each)

    notices = []
    # The best-attested log is put right first. Its small partners then have no reason to move.
    for part in sorted(fellows, key=lambda part: (running.has_band(part[1]), -len(fellows[part]))):
        (submission, logged), found = part, votes(part)
        band, number = next(
            ((b, n) for b, n in found.most_common() if running.has_band(b)), (None, 0)
        )
        if band and number > 2 * found[logged] and number > running.has_band(logged):
            bands[part] = band
            message = (
                f"The log gives {logged or 'no band'}, but its partners have {number} of "
                f"those QSOs on "
                f'{band}, so it was put there. To undo that, give it "band: '
                f'{logged or band}" in {DECISIONS_FILE}.'
            )
            notices.append(Notice(message, submission.log.file, kind="log band"))
    changes: dict[Submission, dict[str | None, str]] = defaultdict(dict)
    for (submission, logged), band in bands.items():
        changes[submission][logged] = band
    return [
        replace(each, log=on_other_bands(each.log, changes[each])) if each in changes else each
        for each in register.spans
    ], notices


def _fellows(register: Register) -> dict[_Part, list[list[int]]]:
    """For each part that is poorly confirmed: the partners' records of each QSO, on any band."""
    qsos, spans, owners, minutes, opposite, _ = register
    suspects: dict[_Part, list[int]] = defaultdict(list)
    for each, span in spans.items():
        for band in () if each.decided.band else {qso.band for qso in qsos[span.start : span.stop]}:
            numbers = [n for n in span if qsos[n].band == band]
            # A wrong band leaves next to nothing confirmed, so a sample will do.
            sample = numbers[:: len(numbers) // 24 + 1]
            close = sum(
                opposite[n] >= 0 and abs(minutes[n] - minutes[opposite[n]]) <= _SAME_TIME_MIN
                for n in sample
            )
            if close * 4 < len(sample):
                suspects[each, band] = sample if len(numbers) > 200 else numbers
    stations = {each.station for each, _ in suspects}
    claims: dict[tuple[str, str], list[int]] = defaultdict(list)
    for number, qso in enumerate(qsos if suspects else ()):
        if (worked := BASES[qso.call or ""]) in stations:
            claims[worked, owners[number].station].append(number)

    def is_same(a: int, b: int) -> bool:
        serials = serial_evidence(qsos[a], qsos[b])
        return serials == 2 or (serials >= 0 and abs(minutes[a] - minutes[b]) <= _SAME_TIME_MIN)

    return {
        (each, band): [
            same
            for n in numbers
            if (
                same := [
                    m
                    for m in claims.get((each.station, BASES[qsos[n].call or ""]), [])[:9]
                    if owners[m] is not each and is_same(n, m)
                ]
            )
        ]
        for (each, band), numbers in sorted(
            suspects.items(), key=lambda item: (item[0][0].log.file, item[0][1] or "")
        )
    }
