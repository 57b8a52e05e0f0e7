"""A logger's message about one QSO."""

from typing import NamedTuple


class Announcement(NamedTuple):
    """A new QSO has `fields`, a deleted one has `old_fields`, and an edited one has both.

    `old_fields` are the call, date and time. They identify the QSO if the logger gives no `id`.
    """

    id: str | None
    fields: dict[str, str] | None
    old_fields: dict[str, str] | None = None
