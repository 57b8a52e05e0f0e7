"""The rule file. docs/rule-reference.md describes each key."""

from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    PrivateAttr,
    model_validator,
)

from contestgrid.geo.locator import LENGTHS
from contestgrid.log.category import category_named
from contestgrid.log.status import Cause, Status
from contestgrid.rulebook.entry import PowerLimits, Submission
from contestgrid.rulebook.periods import Period, TimeLimit
from contestgrid.rulebook.points import Bonus, Distance, Multiplier, Points, Total
from contestgrid.rulebook.values import (
    KEYWORD,
    OTHER,
    BandName,
    Bands,
    Count,
    ListOf,
    LocatorText,
    Mode,
    Model,
    ModesByBand,
    Number,
    Positive,
    Power,
    Rounding,
    Text,
    Upper,
    Year,
)
from contestgrid.text import did_you_mean, listed, quoted, squeezed

FORMAT_VERSION = 1
_HYPHENS = BeforeValidator(lambda w: w.lower().replace("_", "-") if isinstance(w, str) else w)
ExchangePart = Annotated[Literal["report", "serial", "locator"], KEYWORD]
_COSTLY_BY_DEFAULT = ("not-in-log", "busted-call", "busted-locator", "busted-exchange")
_PROPAGATION = "AS AUE AUR BS ECH EME ES F2 FAI GWAVE INTERNET ION IRL LOS MS RPT RS SAT TEP TR"
PROPAGATION_WORDS = {"REPEATER": "RPT", "SATELLITE": "SAT", "ECHOLINK": "ECH", "IRLP": "IRL"}
_USUAL_CATEGORIES = {
    "SO": ["SINGLE", "SINGLE-OP", "SOSB", "SOMB", "SOAB", "INDIVIDUAL"],
    "MO": ["MULTI", "MULTI-OP", "MOSB", "MOMB", "MOAB"],
}


def _propagation(text: str) -> str:
    code = PROPAGATION_WORDS.get(text, text)
    if code not in _PROPAGATION.split():
        hint = did_you_mean(text, [*PROPAGATION_WORDS, *_PROPAGATION.split()])
        raise ValueError(f"{quoted(text)} is not one of ADIF's propagation modes.{hint}")
    return code


def _locator_length(length: int) -> int:
    if length not in LENGTHS:
        raise ValueError("a locator has 2, 4, 6, 8, 10 or 12 characters.")
    return length


def _readable(version: int) -> int:
    if version != FORMAT_VERSION:
        raise ValueError(f"this release reads format {FORMAT_VERSION}. Update contestgrid.")
    return version


Length = Annotated[int, AfterValidator(_locator_length)]


class Dupes(Model):
    """When a station counts again."""

    once_per: ListOf[
        Annotated[
            Literal["band", "mode", "day", "own_square", "their_square", "rover_square"], KEYWORD
        ]
    ] = Field(["band"], description="rover_square is their square, if they sign /R.")
    prefix_is_new_station: bool = False
    suffix_is_new_station: bool = False
    counts: Annotated[Literal["first", "first_valid", "longest"], KEYWORD] = "first_valid"
    again_after_minutes: Positive | None = None
    again_after_moving_km: Positive | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.counts == "longest" and (self.again_after_minutes or self.again_after_moving_km):
            raise ValueError('"counts: longest" cannot be combined with counting again.')
        return self


class Region(Model):
    """A set of countries, told by the prefixes of calls."""

    name: Text
    prefixes: ListOf[Upper]


class Checking(Model):
    """How logs are checked against each other. The defaults follow the Czech VHF rules."""

    time_tolerance_minutes: Count = 10
    compare: ListOf[ExchangePart] | None = Field(None, description="Left out: the whole exchange.")
    costs: dict[Annotated[Cause, _HYPHENS], Annotated[Literal["nothing", "qso"], KEYWORD]] = {}
    penalties: dict[Annotated[Cause, _HYPHENS], Number] = Field(
        {}, description="A further penalty, in times the value of the QSO."
    )
    both_lose: bool = Field(False, description="A copying error costs the partner the QSO too.")
    no_log_needs_logs: Count = Field(
        1, description="A station that sent no log counts only if it is in this many logs."
    )
    review_above_percent: Count = Field(30, description="Flag a log with this share of faults.")

    def loses_qso(self, verdict: Cause) -> bool:
        """Whether a verdict or a doubt costs the QSO."""
        default = "qso" if verdict in _COSTLY_BY_DEFAULT else "nothing"
        return self.costs.get(verdict, default) == "qso" or bool(self.penalties.get(verdict))


class ExampleQso(Model):
    """A QSO of a worked example, with the points that it must get."""

    call: Text | None = Field(None, description="Left out: a new station.")
    locator: Text | None = None
    band: BandName | None = None
    mode: Text | None = None
    time: Text | None = Field(None, description="UTC, as 2026-03-14 20:05.")
    home: LocatorText | None = None
    propagation: Text | None = None
    stations: Annotated[int, Field(ge=1, le=500)] = Field(1, description="So many such QSOs.")
    squares: Annotated[int, Field(ge=1, le=100)] = Field(
        1, description="The stations are spread over so many squares of the locator's field."
    )
    points: Number | None = None
    status: Annotated[Status, _HYPHENS] | None = Field(None, description="Left out: ok.")


class Example(Model):
    """A worked example, which `contestgrid rules test` runs."""

    name: Text
    home: LocatorText
    call: Text | None = None
    band: BandName | None = None
    mode: Text | None = None
    time: Text | None = Field(None, description="With no time anywhere, periods are not applied.")
    category: Text | None = None
    power: Power | None = None
    qsos: list[ExampleQso]
    total: Number


class Edition(Model):
    """Keys that were different up to and including a year."""

    model_config = ConfigDict(extra="allow")
    until: Year


class Rules(Model):
    """A contest's rules, as `load_rules` returns them.

    `name` and `id` are public. The other attributes mirror the rule file and may be rearranged.
    """

    format: Annotated[int, AfterValidator(_readable)] = FORMAT_VERSION
    name: Text
    extends: Text | None = Field(None, description="Rules to start from: a name or a file.")
    sponsor: Text | None = None
    source: Text | None = Field(None, description="The sponsor's address for the rules.")
    edition: Text | None = Field(None, description="Which edition of the rules this follows.")
    since: Year | None = Field(None, description="The first year that this file is right for.")
    cabrillo_name: Text | None = None
    adif_name: Text | None = None
    also_known_as: ListOf[Text] = Field([], description="Other names by which logs name it.")
    region: ListOf[Text] = Field([], description="Where it is held, in words to search by.")
    usual_prefixes: ListOf[Upper] = Field([], description="Of most entrants, to recognise it by.")
    submit_as: Annotated[Literal["cabrillo", "edi", "adi"], KEYWORD] | None = None
    submission_needs: ListOf[Text] = Field([], description="Keys of the station file.")

    submission: Submission = Field(default_factory=Submission.model_construct)

    periods: list[Period] = Field([], description="Left out: any time.")
    one_entry_per_year: bool = Field(False, description="A year's periods make one running.")
    time_limits: list[TimeLimit] = []
    bands: Bands | None = Field(None, description="Left out: any band.")
    modes: ListOf[Mode] = Field([], description="Modes, or phone or digital. Left out: any.")
    except_modes: ListOf[Mode] = []
    except_modes_on: ModesByBand = Field({}, description="Barred on some bands.")
    except_cross_band: bool = False
    except_propagation: ListOf[Annotated[Upper, AfterValidator(_propagation)]] = []
    except_suffixes: ListOf[Upper] = Field([], description="Such as AM, for aeronautical mobile.")
    one_end_in: Region | None = None
    single_band_entries: bool = Field(False, description="A category's band is all that scores.")

    exchange: ListOf[ExchangePart] = ["report", "serial", "locator"]
    locator_length: Length | None = Field(None, description="Longer locators are cut.")
    shortest_locator: Length | None = Field(None, description="Left out: locator_length, else 4.")
    locator_from_exchange: bool = True
    distance: Distance = Field(default_factory=Distance.model_construct)
    points: Points
    dupes: Dupes = Field(default_factory=Dupes.model_construct)
    bonuses: list[Bonus] = []
    multipliers: list[Multiplier] = []
    rovers: Annotated[Literal["pooled", "restart"], KEYWORD] | None = None
    total: Total = Field(default_factory=Total.model_construct)
    score_bands_apart: bool = Field(False, description="Each band is scored and ranked alone.")
    band_groups: dict[Text, Bands] = Field({}, description="Bands that are ranked together.")

    categories: dict[Text, ListOf[Text]] = Field({}, description="Each with its spellings.")
    power_limits: PowerLimits = Field(default_factory=PowerLimits.model_construct)
    checking: Checking = Field(default_factory=Checking.model_construct)
    editions: list[Edition] = []
    assumptions: list[Text] = Field([], description="Each point that no source settled.")
    examples: list[Example] = []

    _id: str = PrivateAttr("")
    _earlier: list[tuple[int, "Rules"]] = PrivateAttr(default_factory=list)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.locator_length and self.fewest_characters > self.locator_length:
            raise ValueError("shortest_locator is more than locator_length.")
        per_qso = self.points.per_qso or {OTHER: 0}
        if OTHER not in per_qso and all(key[0].isdigit() or key == "submm" for key in per_qso):
            unpriced = [band for band in self.bands or () if band not in per_qso]
            if unpriced:
                raise ValueError(f'points.per_qso lacks {listed(unpriced)}. Add it, or "other".')
        for period in self.periods:
            if strays := [b for b in period.bands or () if self.bands and b not in self.bands]:
                raise ValueError(f'a period has {listed(strays)}, which is not under "bands".')
        for name in (name for limit in self.time_limits for name in limit.categories):
            if name not in (self.categories or _USUAL_CATEGORIES):
                raise ValueError(f'time_limits names {quoted(name)}, which is not in "categories".')
        needed = {"square": 4, "subsquare": 6}
        for rule in (*self.bonuses, *self.multipliers):
            if needed.get(rule.each, 0) > (self.locator_length or 12):
                raise ValueError(f"a {rule.each} needs a locator_length of {needed[rule.each]}.")
        return self

    @property
    def id(self) -> str:
        """The short name, which is the file's name without its extension."""
        return self._id

    @property
    def fewest_characters(self) -> int:
        """The shortest locator that scores."""
        return self.shortest_locator or self.locator_length or 4

    @property
    def km_rounding(self) -> Rounding:
        """How kilometres are rounded before points are worked out."""
        return self.distance.rounding or ("none" if self.points.per_km is None else "commenced")

    def in_year(self, year: int) -> "Rules":
        """The edition in force in a year."""
        return next((rules for until, rules in self._earlier if year <= until), self)

    def answers_to(self, contest: str) -> bool:
        """Whether this is what a log calls its contest."""
        names = (self.id, self.name, self.cabrillo_name, self.adif_name, *self.also_known_as)
        return squeezed(contest) in (squeezed(name) for name in names if name)

    def category_named(self, text: str | None) -> str | None:
        """The category that a log's own spelling means."""
        return category_named(text, self.categories or _USUAL_CATEGORIES)

    def ranking_of(self, band: str | None) -> str | None:
        """The band or group under which a band is ranked; None if all bands are ranked together."""
        if not self.score_bands_apart:
            return None
        return next((name for name, bands in self.band_groups.items() if band in bands), band)


def identify(rules: Rules, short_name: str, earlier: list[tuple[int, Rules]]) -> None:
    """Give freshly validated rules what the loader knows: their name and earlier editions."""
    rules._earlier = sorted(earlier, key=lambda edition: edition[0])
    for edition in (rules, *(older for _, older in earlier)):
        edition._id = short_name


def json_schema() -> dict[str, Any]:
    """JSON Schema for editors. With `extends` nothing but `name` is required."""
    schema = Rules.model_json_schema()
    schema["required"] = ["name"]
    schema["anyOf"] = [{"required": ["points"]}, {"required": ["extends"]}]
    schema["description"] = "A contestgrid rule file."
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
