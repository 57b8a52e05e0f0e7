"""What ADI and ADX have in common: field names, the header, and LAT and LON."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

from contestgrid.formats.source import Source
from contestgrid.log.bands import BANDS, readings_of_frequency
from contestgrid.log.calls import clean_call
from contestgrid.log.model import Header, Qso

ADIF_VERSION = "3.1.7"
_WITH_MY_TWIN = """ALTITUDE ARRL_SECT CNTY CNTY_ALT COUNTRY DARC_DOK DXCC FISTS GRIDSQUARE
    GRIDSQUARE_EXT IOTA IOTA_ISLAND_ID LAT LON MORSE_KEY_INFO MORSE_KEY_TYPE NAME POTA_REF RIG SIG
    SIG_INFO SOTA_REF STATE USACA_COUNTIES VUCC_GRIDS WWFF_REF"""
_SINGLE = """ADDRESS AGE A_INDEX ANT_AZ ANT_EL ANT_PATH AWARD_SUBMITTED AWARD_GRANTED BAND BAND_RX
    CALL CHECK CLASS COMMENT CONT CONTACTED_OP CONTEST_ID CQZ CREDIT_SUBMITTED CREDIT_GRANTED
    DISTANCE EMAIL EQ_CALL EQSL_AG FISTS_CC FORCE_INIT FREQ FREQ_RX GUEST_OP ITUZ K_INDEX MAX_BURSTS
    MODE MS_SHOWER MY_ANTENNA MY_CITY MY_CQ_ZONE MY_ITU_ZONE MY_POSTAL_CODE MY_STREET NOTES
    NR_BURSTS NR_PINGS OPERATOR OWNER_CALLSIGN PFX PRECEDENCE PROP_MODE PUBLIC_KEY
    QRZCOM_QSO_DOWNLOAD_DATE QRZCOM_QSO_DOWNLOAD_STATUS QSLMSG QSLMSG_RCVD QSL_RCVD_VIA QSL_SENT_VIA
    QSL_VIA QSO_COMPLETE QSO_DATE QSO_DATE_OFF QSO_RANDOM QTH REGION RST_RCVD RST_SENT RX_PWR
    SAT_MODE SAT_NAME SFI SILENT_KEY SKCC SRX SRX_STRING STATION_CALLSIGN STX STX_STRING SUBMODE SWL
    TEN_TEN TIME_OFF TIME_ON TX_PWR UKSMG VE_PROV WEB"""
_WITH_INTL_TWIN = """ADDRESS COMMENT COUNTRY MY_ANTENNA MY_CITY MY_COUNTRY MY_NAME MY_POSTAL_CODE
    MY_RIG MY_SIG MY_SIG_INFO MY_STREET NAME NOTES QSLMSG QTH RIG SIG SIG_INFO"""
STANDARD_FIELDS = frozenset(
    _SINGLE.split()
    + [side + name for name in _WITH_MY_TWIN.split() for side in ("", "MY_")]
    + [f"{name}_INTL" for name in _WITH_INTL_TWIN.split()]
    + [
        f"{service}QSL{what}"
        for service in ("", "DCL_", "EQSL_", "LOTW_")
        for what in ("RDATE", "SDATE", "_RCVD", "_SENT")
    ]
    + [
        f"{service}_QSO_UPLOAD_{what}"
        for service in ("CLUBLOG", "HAMLOGEU", "HAMQTH", "HRDLOG", "QRZCOM")
        for what in ("DATE", "STATUS")
    ]
)
# Header attributes that our own ADI files carry, since ADIF has no place for them.
HEADER_EXTRAS = {f"APP_CONTESTGRID_{name.upper()}": name for name in ("category", "power", "club")}
# Before the name of a field whose text ADX allows only in a field of our own.
BEYOND_ASCII = "APP_CONTESTGRID_INTL_"
CLAIMED_TOTAL = "APP_CONTESTGRID_CLAIMED"


@dataclass(slots=True)
class Record:
    """A record and its place in the text: from its first field to its end marker.

    `flaw` is None, "repaired", or "unfinished" for one that cannot safely be added to.
    `essentials` are the values of ESSENTIAL_FIELDS, if the reader has them to hand.
    """

    fields: Mapping[str, str]
    start: int
    end: int
    line: int
    flaw: str | None = None
    essentials: Iterable[str | None] | None = None


class Document(Protocol):
    """An ADI or ADX file that can be read and then added to."""

    text: str

    def records(self) -> Iterator[Record]:
        """Each record in turn. The source's latest header is the one that applies to it."""

    def markup(self, name: str, value: str) -> str:
        """A new field, as this format writes it."""

    def replacement(self, record: Record, name: str, value: str) -> tuple[int, int, str]:
        """The stretch of text to replace, and with what, to give a present field a value."""

    def insertion_point(self, record: Record) -> int:
        """Where new fields go."""

    def encode(self, text: str) -> bytes:
        """The whole edited text as bytes, in the file's own encoding."""


def fill_header(header: Header, fields: Mapping[str, str], source: Source) -> None:
    """Take from an ADIF header what some programs put there about the station."""
    values = {name: value.strip() for name, value in fields.items()}
    header.call = clean_call(values.get("STATION_CALLSIGN") or values.get("OPERATOR"))
    header.locator = source.header_locator("MY_GRIDSQUARE", values.get("MY_GRIDSQUARE", ""), None)
    header.contest = values.get("CONTEST_ID") or None
    header.claimed = source.claimed_total(CLAIMED_TOTAL, values.get(CLAIMED_TOTAL, ""), None)
    for name, attribute in HEADER_EXTRAS.items():
        setattr(header, attribute, values.get(name) or None)


def number_type(name: str) -> str:
    """The type letter of a field that `enrich` adds."""
    return "S" if name.endswith("_STATUS") else "N"


def location_text(degrees: float, sides: str) -> str:
    """`N051 31.250`, with `sides` "NS" or "EW". Whole thousandths, so never 60.000 minutes."""
    whole, thousandths = divmod(int(abs(degrees) * 60_000 + 0.5), 60_000)
    return f"{sides[degrees < 0]}{whole:03} {thousandths // 1000:02}.{thousandths % 1000:03}"


def frequency_mhz(qso: Qso) -> float | None:
    """The logged frequency, in whatever unit it was written, if it lies in the QSO's band."""
    for name, _, mhz in readings_of_frequency(qso.fields.get("FREQ", "")):
        if name == qso.band and BANDS[name].low_mhz <= mhz <= BANDS[name].high_mhz:
            return mhz
    return None
