"""Checking YAML data against a model, and wording every mistake with its line."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from contestgrid.errors import RulesError
from contestgrid.rulebook.yaml_reader import Items, Section
from contestgrid.text import did_you_mean, listed, printable, quoted

M = TypeVar("M", bound=BaseModel)
_MOST_SHOWN = 50
_WANTED = {
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "string_type": "text",
    "list_type": "a list, such as [a, b]",
    "dict_type": 'a set of "key: value" lines',
    "model_type": 'a set of "key: value" lines',
}


def validated(model: type[M], data: Section, earlier: Sequence[str] = ()) -> M:
    """`data` as a `model`, or a RulesError that lists its mistakes and the `earlier` ones."""
    mistakes = [*earlier]
    try:
        result = model.model_validate(data)
    except ValidationError as faults:
        errors = faults.errors(include_url=False)[: _MOST_SHOWN + 1]
        worded = [_worded(error, model, data) for error in errors if _is_new(error)]
        # A misspelt key is one mistake, not an unknown key and a missing one.
        meant = {m[1] for text in worded if (m := re.search(r'Did you mean ("\w+")', text))}
        mistakes += [t for t in worded if not any(f"{key} is missing" in t for key in meant)]
    mistakes += _empty_values(data)
    if mistakes:
        raise all_mistakes(mistakes)
    return result


def all_mistakes(mistakes: Sequence[str]) -> RulesError:
    """One error with a line for each mistake, in the order of the file."""

    def place(text: str) -> tuple[str, int]:
        match = re.match(r"(.*?):(\d{1,9}):", text)
        return (match[1], int(match[2])) if match else ("", 0)

    lines = sorted(dict.fromkeys(mistakes), key=place)
    more = ["There are more mistakes."] if len(lines) > _MOST_SHOWN else []
    return RulesError("\n".join(lines[:_MOST_SHOWN] + more))


def _is_new(error: ErrorDetails) -> bool:
    return error["input"] is not None or error["type"] == "extra_forbidden"


def _empty_values(data: Any) -> Iterator[str]:
    if isinstance(data, Section):
        for key, value in data.items():
            if value is None:
                yield f"{data.places[key]}: {quoted(key)} has no value. Give one, or remove it."
            elif key not in ("editions", "rounds"):  # There an empty value removes a rule.
                yield from _empty_values(value)
    elif isinstance(data, Items):
        for place, value in zip(data.places, data, strict=True):
            yield from [f"{place}: an item is empty."] if value is None else _empty_values(value)


def _worded(error: ErrorDetails, model: type[BaseModel], data: Section) -> str:
    path = [step for step in error["loc"] if step != "[key]"]
    keys = [printable(step)[:40] for step in path if isinstance(step, str)]
    place, kind, given = _place_of(path, data), error["type"], error["input"]
    under = f" under {'.'.join(keys[:-1])}" if len(keys) > 1 else ""
    subject = ".".join(keys) or "the file"
    if kind == "extra_forbidden":
        return f"{place}: unknown key {quoted(keys[-1])}{under}.{_key_advice(keys, model)}"
    if kind == "missing":
        return f"{place}: the key {quoted(keys[-1])} is missing{under}. Add it."
    if kind == "value_error":
        return f"{place}: {subject}: {error['ctx']['error']}"
    found = f", not {quoted(given)}" if isinstance(given, str) else ""
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", error["ctx"]["expected"])
        hint = did_you_mean(given, choices) if isinstance(given, str) else ""
        return f"{place}: {subject} must be {listed(choices, 'or')}{found}.{hint}"
    if kind in _WANTED:
        return f"{place}: {subject} must be {_WANTED[kind]}{found}."
    return f"{place}: {subject} {re.sub(r'^[A-Z][a-z]+ should', 'must', error['msg'])}{found}."


def _place_of(path: Sequence[int | str], data: Any) -> str:
    place: str = data.place
    for step in path:
        with suppress(AttributeError, LookupError, TypeError):  # The step is not in the file.
            place, data = data.places[step], data[step]
    return place


def _model_within(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_within, get_args(annotation))), None)


def _key_advice(keys: Sequence[str], root: type[BaseModel]) -> str:
    model: type[BaseModel] = root
    for key in keys[:-1]:
        if key in model.model_fields:
            model = _model_within(model.model_fields[key].annotation) or model
    if keys[-1] in root.model_fields:
        return " It belongs at the top level: remove its indentation."
    for name, field in root.model_fields.items():
        inner = _model_within(field.annotation)
        if inner and keys[-1] in inner.model_fields and inner is field.annotation:
            return f" It belongs under {name}."
    return did_you_mean(keys[-1], model.model_fields) or (
        f" The keys here are {listed(model.model_fields)}."
    )
