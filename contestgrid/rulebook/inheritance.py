"""Laying one rule file, or one edition, over another."""

from contestgrid.rulebook.points import EARTH_KEYS
from contestgrid.rulebook.yaml_reader import Items, Section

# These keys name or test one contest, so they do not apply to a contest that extends it.
_NOT_INHERITED = (
    *("name", "sponsor", "source", "edition", "since", "known_until", "editions", "examples"),
    *("cabrillo_name", "adif_name", "also_known_as", "region", "usual_prefixes"),
)


def without(section: Section, *keys: str) -> Section:
    """A copy that lacks some keys."""
    copy = Section(section.place)
    for key, value in section.items():
        if key not in keys:
            copy[key], copy.places[key] = value, section.places[key]
    return copy


def overlaid(base: Section, changes: Section) -> Section:
    """Sections merge key by key; a list or a value replaces; an empty value removes."""
    if any(key in changes for key in EARTH_KEYS):  # Any of these keys replaces all of them.
        merged = without(base, *EARTH_KEYS)
    else:
        merged = without(base)
    merged.place = changes.place
    for key, value in changes.items():
        old = merged.pop(key, None)
        if value is None and key in base:
            continue
        if isinstance(old, Section) and isinstance(value, Section) and key != "categories":
            value = overlaid(old, value)
        merged[key], merged.places[key] = value, changes.places[key]
    return merged


def extended(parent: Section, child: Section) -> Section:
    """A file laid over the one that it extends. Its assumptions follow the parent's."""
    merged = overlaid(without(parent, *_NOT_INHERITED), child)
    inherited, own = parent.get("assumptions"), child.get("assumptions")
    if isinstance(inherited, Items) and isinstance(own, Items):
        merged["assumptions"] = Items(inherited, own)
    return merged
