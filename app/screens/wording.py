"""The jobs' messages, with their remedies put as the app's fields and buttons."""

import re

_FLAG = (
    r"--(?:any-time|call|category|countries|date|date-order|decisions|encoding|fields|force-home|from"
    r"|format|home|overwrite|power|review|rules|set|station|to|watch)\b"
)
_REMEDIES = {
    r"Give it with --home.*?CONTESTGRID_HOME\.|Give --home\.": "Type it under Your locator.",
    r"Add --force-home to use (\w+)\.": r"To use \1, tick Even where the log differs.",
    r", or add --any-time(?: to score them all)?": ", or choose Any time under Day",
    r"Give --rules for others": "Choose the rules above",
    r"(?:Check|Give) --rules": "Check the contest",
    r", and --rules": ", and the contest",
    r"give --date\b": "choose the day",
    r"and --date picks one": "which you can choose under Day",
    r"Give --call": "Type your call",
    r"Give --set \w+=\.\.\., or a --station file\.": "Fill that in above.",
    r"Give it, such as --power 100\.|Give --power\.": "Type it under Power.",
    r", not --(category|power)": r", not the one typed here",
    (
        r"; --overwrite replaces it"
        r"|(?<=scoring)\. Add --overwrite to renew it"
    ): ". To replace it, tick Replace values",
    r"Give --category, or one in decisions\.yaml": "Give one under Correct a log",
    r'To undo that, give it "band: (\w+)" in decisions\.yaml': (
        r"To undo that, give it \1 under Correct a log"
    ),
    r'give it "use: false" in decisions\.yaml': "use Correct a log",
    r"Put the call in the file's name, or under logs in decisions\.yaml": (
        "Give it under Correct a log"
    ),
    r"(?:under logs )?in decisions\.yaml": "under Correct a log",
    r'"contestgrid check" applies it': "The manager's check applies it",
    r'use "contestgrid check"': "choose Cross-check",
    r"Give --date-order dmy for.*": "Say which it is.",
    r"If names look wrong, give --encoding.*": "If names look wrong, save the log as UTF-8.",
    r"Make an ADI file first: contestgrid .*": "Export the log as ADIF first.",
}
_SENTENCE = re.compile(r"(?<=[.?])\s+(?=[A-Z(])")
_IS_FOR_A_TERMINAL = re.compile(
    rf'{_FLAG}|(?<=["\s])contestgrid (?:check|convert|rules|score)|CONTESTGRID_(?:HOME|DEBUG)'
).search


def reworded(message: object) -> str:
    """A sentence that only a command line can follow is left out."""
    text = str(message)
    if "--" not in text and "contestgrid" not in text and "decisions.yaml" not in text:
        return text
    for remedy, instead in _REMEDIES.items():
        text = re.sub(remedy, instead, text)
    return " ".join(part for part in _SENTENCE.split(text) if not _IS_FOR_A_TERMINAL(part))
