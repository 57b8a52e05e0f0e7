"""Adding rounds up into a season."""

from collections.abc import Sequence

from contestgrid.checking.decisions import Decisions, parsed_decisions
from contestgrid.errors import ContestgridError
from contestgrid.files import NamedBytes
from contestgrid.jobs.settings import Settings
from contestgrid.log.notices import Notice
from contestgrid.rulebook.lookup import DEFAULT_RULES, catalogue, load_rules
from contestgrid.rulebook.schema import Rules
from contestgrid.season.model import Round, Season
from contestgrid.season.reading import read_rounds, require_distinct
from contestgrid.season.run import overall_of, season_of
from contestgrid.text import listed


def season_job(files: Sequence[NamedBytes], settings: Settings, is_overall: bool = False) -> Season:
    """The rounds stand in the order given, unless every one has a date."""
    read = [read_rounds(file, settings.encoding) for file in files]
    rounds, notices = [r for some, _ in read for r in some], [n for _, some in read for n in some]
    require_distinct(rounds)
    if all(each.start for each in rounds):
        rounds.sort(key=lambda each: each.start or "")
    rules = settings.rules or _rules_of(rounds)
    section = "overall" if is_overall else "season"
    if rules is None:
        rules = load_rules(DEFAULT_RULES).model_copy(update={"name": section.capitalize()})
        notices.append(
            Notice("With no rules, the scores were simply added. Give --rules for others.")
        )
    elif not getattr(rules, section):
        notices.append(Notice(f'The rules have no "{section}" section, so the scores were added.'))
    if len(names := sorted({each.rules for each in rounds if each.rules})) > 1:
        notices.append(Notice(f"The rounds were scored under different rules: {listed(names)}."))
    decided = (
        parsed_decisions(settings.decisions)[0]
        if settings.decisions
        else Decisions.model_construct()
    )
    table = (overall_of if is_overall else season_of)(rounds, rules, decided, settings)
    if not table.standings:
        raise ContestgridError("These rounds have no ranked entry that takes part. Check --rules.")
    return table._replace(notices=[*notices, *decided.notices, *table.notices])


def _rules_of(rounds: Sequence[Round]) -> Rules | None:
    names = {each.rules.lower() for each in rounds if each.rules}
    return load_rules(names.pop()) if len(names) == 1 and names <= catalogue().keys() else None
