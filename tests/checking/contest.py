"""A small contest for tests to spoil."""

from datetime import datetime, timedelta

import contestgrid as cg
from tests.support import adi, qso, rules, saved

HOMES = {
    "G4QAA": "IO91WM",
    "M0QBB": "IO93FJ",
    "G8QCC": "IO82PM",
    "G3QDD": "JO02BF",
    "G7QEE": "IO80WP",
}
A, B, C, D, E = HOMES


class Contest:
    """Everyone works everyone, without a fault until a test edits `records[mine, theirs]`."""

    def __init__(self):
        self.records, self.extra = {}, {call: [] for call in HOMES}
        self.categories = {}
        serials, moment = dict.fromkeys(HOMES, 0), datetime(2026, 9, 5, 15)
        for a, b in ((a, b) for a in HOMES for b in HOMES if a < b):
            moment += timedelta(minutes=25)
            serials[a], serials[b] = serials[a] + 1, serials[b] + 1
            for me, you in ((a, b), (b, a)):
                self.records[me, you] = qso(
                    *(you, HOMES[you], f"{moment:%Y-%m-%d %H:%M}"),
                    **{"station_callsign": me, "my_gridsquare": HOMES[me]},
                    **{"rst_sent": 59, "rst_rcvd": 59, "stx": serials[me], "srx": serials[you]},
                )

    def of(self, call):
        return [record for (me, _), record in self.records.items() if me == call]

    def check(self, keys="", senders=HOMES):
        for call in senders:
            category = self.categories.get(call, "")
            header = f"<APP_CONTESTGRID_CATEGORY:{len(category)}>{category}".encode()
            saved(f"logs/{call}.adi", header + adi(*self.of(call), *self.extra[call])[8:])
        self.results = cg.check("logs", rules(f"extends: iaru-r1-145\n{keys}"), category="SO")
        self.entries = {entry.call: entry for entry in self.results.entries}
        return {
            (entry.call, checked.qso.call): (checked.verdict, checked.scored.status)
            for entry in self.results.entries
            for checked in entry.qsos
            if (checked.verdict, checked.scored.status) != ("confirmed", "ok")
        }
