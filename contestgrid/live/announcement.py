"""What a logger says of one contact."""

from typing import NamedTuple


class Announcement(NamedTuple):
    """A new contact has `fields`, a deleted one has `was`, and an edited one has both.

    `was` is the call, date and time by which a contact is found if the logger gives no `id`.
    """

    id: str | None
    fields: dict[str, str] | None
    was: dict[str, str] | None = None
