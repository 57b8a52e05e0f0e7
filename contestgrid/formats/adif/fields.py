"""What ADI and ADX have in common: field names, the header, and LAT and LON."""

from collections.abc import Mapping
from functools import lru_cache

from contestgrid.formats.source import Source
from contestgrid.log.bands import BANDS, readings_of_frequency
from contestgrid.log.calls import clean_call
from contestgrid.log.model import Qso
from contestgrid.log.times import clock_text, day_text

ADIF_VERSION = "3.1.7"
_ALSO_WITH_MY = """ALTITUDE ARRL_SECT CNTY CNTY_ALT COUNTRY DARC_DOK DXCC FISTS GRIDSQUARE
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
_ALSO_WITH_INTL = """ADDRESS COMMENT COUNTRY MY_ANTENNA MY_CITY MY_COUNTRY MY_NAME MY_POSTAL_CODE
    MY_RIG MY_SIG MY_SIG_INFO MY_STREET NAME NOTES QSLMSG QTH RIG SIG SIG_INFO"""
STANDARD_FIELDS = frozenset(
    _SINGLE.split()
    + [side + name for name in _ALSO_WITH_MY.split() for side in ("", "MY_")]
    + [f"{name}_INTL" for name in _ALSO_WITH_INTL.split()]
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
# ADX allows only ASCII in most fields. Other text goes into a field with this prefix.
BEYOND_ASCII = "APP_CONTESTGRID_INTL_"
CLAIMED_TOTAL = "APP_CONTESTGRID_CLAIMED"


def fill_header(source: Source, fields: Mapping[str, str]) -> None:
    """Some programs describe the station in the ADIF header. Copy that to the latest header."""
    header = source.headers[-1]
    values = {name: value.strip() for name, value in fields.items()}
    header.call = clean_call(values.get("STATION_CALLSIGN") or values.get("OPERATOR"))
    header.locator = source.header_locator("MY_GRIDSQUARE", values.get("MY_GRIDSQUARE", ""), None)
    header.contest = values.get("CONTEST_ID") or None
    header.claimed = source.claimed_total(CLAIMED_TOTAL, values.get(CLAIMED_TOTAL, ""), None)
    for name, attribute in HEADER_EXTRAS.items():
        setattr(header, attribute, values.get(name) or None)


def type_letter(name: str) -> str:
    """The type letter of a field that `enrich` adds."""
    return "S" if name.endswith("_STATUS") else "N"


@lru_cache(maxsize=20_000)  # Many stations share a latitude or a longitude.
def location_text(degrees: float, sides: str) -> str:
    """Degrees as ADIF writes them, such as `N051 31.250`. `sides` is "NS" or "EW"."""
    # Rounding before the division means that the minutes never become 60.000.
    whole, thousandths = divmod(int(abs(degrees) * 60_000 + 0.5), 60_000)
    side, minutes = sides[1] if degrees < 0 else sides[0], str(thousandths).zfill(5)
    return f"{side}{str(whole).zfill(3)} {minutes[:2]}.{minutes[2:]}"


def adif_date(seconds: int) -> str:
    """A date as YYYYMMDD."""
    return day_text(seconds).replace("-", "")


def adif_time(seconds: int) -> str:
    """A time as HHMM."""
    return clock_text(seconds).replace(":", "")


def frequency_mhz(qso: Qso) -> float | None:
    """The logged frequency, in whatever unit it was written, if it lies in the QSO's band."""
    for name, _, mhz in readings_of_frequency(qso.fields.get("FREQ", "")):
        if name == qso.band and BANDS[name].low_mhz <= mhz <= BANDS[name].high_mhz:
            return mhz
    return None
