"""What can become of a QSO, in scoring and in checking. The words are part of the public API."""

from typing import Literal

Status = Literal[
    "ok",
    "dupe",
    "no-locator",
    "bad-locator",
    "no-home",
    "out-of-period",
    "wrong-band",
    "wrong-mode",
    "incomplete",
    "excluded",
]
# Every verdict except "confirmed".
Finding = Literal[
    "not-in-log",
    "busted-call",
    "busted-locator",
    "busted-exchange",
    "time-mismatch",
    "no-log",
    "unique",
]
Verdict = Finding | Literal["confirmed"]
# What the other logs contradict in a QSO with a station that sent no log.
Doubt = Literal["call", "locator", "serial"]
# What the rules can put a cost on.
Cause = Literal[Finding, "doubtful-call", "doubtful-locator", "doubtful-serial"]
# A status other than "ok", and the reason in words.
Fault = tuple[Status, str]
