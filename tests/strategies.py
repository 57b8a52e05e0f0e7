"""Short, crowded logs for any bundled contest."""

from datetime import UTC, datetime

from hypothesis import strategies as st

from contestgrid.rulebook.calendar import Calendar
from tests.support import bundled, qso

_JUNE_2026 = 1_780_300_000


def logs_for(name, homes=(None, None, "JO66AA")):
    rules = bundled(name)
    listed = [day for period in rules.periods for day in period.dates]
    running = Calendar(rules).on(listed[0]) if listed else Calendar(rules).next_after(_JUNE_2026)
    start, end, bands = running.stretches[0] if running else (_JUNE_2026, _JUNE_2026 + 9000, None)
    modes = [{"DIGITAL": "FT8", "PHONE": "SSB"}.get(mode, mode) for mode in rules.modes[:2]]
    times = st.integers(start // 60 - 20, end // 60 + 20).map(
        lambda minute: f"{datetime.fromtimestamp(minute * 60, UTC):%Y-%m-%d %H:%M}"
    )
    record = st.builds(
        qso,
        call=st.sampled_from(["G4QAA", "G4QAA/P", "K1QAB/R", "VK2QAC", "OK1QAD"]),
        grid=st.sampled_from(["JO55WW", "IO91WM", "JO65FR", "FN31PR", "JO62", None, "X"]),
        when=times,
        band=st.sampled_from([*sorted(bands or rules.bands or ["2m", "6m"])[:2], "17m"]),
        mode=st.sampled_from(modes or ["CW", "SSB"]),
        my_gridsquare=st.sampled_from(homes),
        station_callsign=st.just("G4QZZ"),
    )
    return st.lists(record, min_size=4, max_size=14)
