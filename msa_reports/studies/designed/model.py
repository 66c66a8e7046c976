"""The `model` key of a spec: its terms as typed, and what they mean."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Annotated, Self

from pydantic import AfterValidator, ValidationError, model_validator
from pydantic_core import InitErrorDetails

from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.fields import Model, Several, Text, mistake
from msa_reports.stats.model_anova import ERROR, Factors

MOST_FACTORS = 8
_RESERVED = ("value", ERROR, "total")
_SYNTAX = (
    "Write a term like day, site*day, shift(day) or site*shift(day), with names of letters, digits and '_'."
    " Join several factors in brackets with '*'."
)


def parse(text: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The factors outside brackets, and those inside. Raises `ValueError` with cause and remedy."""
    own: list[str] = []
    within: list[str] = []
    depth, last = 0, "*"
    for token in re.findall(r"\w+|\S", text):
        kind = "name" if re.match(r"\w", token) else token
        allowed = {"*": ("name",), "(": ("name",), "name": ("*", "(", ")"), ")": ("*", ")")}[last]
        depth += (kind == "(") - (kind == ")")
        if kind not in allowed or depth < 0:
            raise mistake(f"the term '{text}' has '{token}' where it cannot stand.", _SYNTAX)
        if token.casefold() in _RESERVED:
            raise mistake(
                f"the term '{text}' uses '{token}', which is no name for a factor.",
                "Repeatability is always in the model. Give a factor another name with 'data.columns'.",
            )
        if kind == "name":
            (within if depth else own).append(token)
        last = kind
    if depth or last in "*(":
        raise mistake(
            f"the term '{text}' {'lacks a closing bracket' if depth else 'is incomplete'}.", _SYNTAX
        )
    if twice := [name for name in own if own.count(name) > 1 or name in within]:
        raise mistake(f"the term '{text}' has the factor '{twice[0]}' twice.", "Name each factor once.")
    return tuple(own), tuple(dict.fromkeys(within))


def _well_formed(text: str) -> str:
    parse(text)
    return text


TermText = Annotated[Text, AfterValidator(_well_formed)]


class Terms(Model):
    terms: Several[TermText]
    """The sources of variation, such as day, shift(day) and site*shift(day). Each factor is a column."""
    reproducibility: Several[TermText]
    """The terms that belong to the measuring system. With repeatability they make up GRR."""
    product: Several[TermText] = ()
    """The terms that are real differences of the product. The factor `part` needs no mention."""
    fixed: Several[Text] = ()
    """The factors whose levels are all there are, not a sample. All others are random."""

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        """Reports each mistake at its own term, so that the loader finds its line."""
        try:
            design_of(self)
        except InputError as error:
            details = [
                InitErrorDetails(
                    type="value_error", loc=one.key, input=None, ctx={"error": mistake(one.cause, one.remedy)}
                )
                for one in error.problems
            ]
            raise ValidationError.from_exception_data("model", details) from None
        return self


@dataclass(frozen=True)
class Term:
    """`factors` includes those that it is nested in. `role` is reproducibility, product or unassigned."""

    name: str
    own: Factors
    factors: Factors
    role: str
    fixed: bool
    key: tuple[str | int, ...]


@dataclass(frozen=True)
class Design:
    """`factors` has each one after those that it is nested in, which are its `parents`."""

    factors: tuple[str, ...]
    parents: Mapping[str, Factors]
    terms: Mapping[str, Term]

    def named(self, *roles: str) -> list[str]:
        return [name for name, term in self.terms.items() if term.role in roles]


def _problem(key: str, index: int | None, cause: str, remedy: str) -> Problem:
    return Problem(cause, remedy, key=(key,) if index is None else (key, index))


def factors_of(model: Terms) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for text in model.terms for group in parse(text) for name in group))


def _parents(model: Terms) -> dict[str, Factors]:
    """shift(day) and run(shift) nest run in day as well."""
    parents: dict[str, Factors] = dict.fromkeys(factors_of(model), frozenset())
    for own, within in map(parse, model.terms):
        if len(own) == 1:
            parents[own[0]] |= set(within)
    for _ in range(MOST_FACTORS):
        parents = {name: found.union(*(parents[one] for one in found)) for name, found in parents.items()}
    return parents


def _closed(text: str, parents: Mapping[str, Factors]) -> Factors:
    names = [name for group in parse(text) for name in group]
    return frozenset(names).union(*(parents.get(name, ()) for name in names))


def _written(factors: Factors, parents: Mapping[str, Factors]) -> str:
    within = [name for name in parents if any(name in parents[one] for one in factors)]
    own = "*".join(name for name in parents if name in factors and name not in within)
    return f"{own}({'*'.join(within)})" if within else own


def _structure(texts: Sequence[str], parents: Mapping[str, Factors]) -> Iterator[Problem]:
    if not texts:
        yield _problem("terms", None, "has no term.", "List the sources of variation, such as part.")
    if len(parents) > MOST_FACTORS:
        extra = list(parents)[MOST_FACTORS]
        index = next(i for i, text in enumerate(texts) if extra in sum(parse(text), ()))
        cause = f"'{extra}' in '{texts[index]}' is one factor more than the {MOST_FACTORS} allowed."
        yield _problem("terms", index, cause, "Leave a factor out, or split the study.")
    first: dict[Factors, int] = {}
    for index, text in enumerate(texts):
        if (earlier := first.setdefault(_closed(text, parents), index)) != index:
            cause = f"the term '{text}' is given twice"
            cause += "." if text == texts[earlier] else f": it means the same as '{texts[earlier]}'."
            yield _problem("terms", index, cause, "Keep one. A factor is either crossed or nested.")
    needs = [(_closed(name, parents), i) for i, text in enumerate(texts) for name in parse(text)[1]]
    needs += [(a & b, first[b]) for a, b in combinations(first, 2)]
    for factors, index in needs:
        if factors and factors not in first:
            first[factors] = index
            cause = f"'{texts[index]}' rests on the term '{_written(factors, parents)}', which is missing."
            yield _problem("terms", index, cause, "Add it to 'terms'.")


def design_of(model: Terms) -> Design:
    """Raises `InputError` with the key, below `model`, of each term that makes no sense."""
    parents = _parents(model)
    problems = Problems(_structure(model.terms, parents))
    names = {_closed(text, parents): "".join(text.split()) for text in model.terms}
    roles: dict[Factors, str] = {}
    for role in ("reproducibility", "product"):
        for index, text in enumerate(getattr(model, role)):
            factors = _closed(text, parents)
            if unknown := sorted(factors - parents.keys()):
                cause = f"the term '{text}' has the unknown factor '{unknown[0]}'."
                problems.append(_problem(role, index, cause, suggest(unknown[0], parents)))
            elif factors not in names:
                remedy = f"Add it there, or use one of: {', '.join(names.values())}."
                problems.append(_problem(role, index, f"the term '{text}' is not in 'terms'.", remedy))
            elif factors in roles:
                cause = f"the term '{text}' is already listed under '{roles[factors]}'."
                problems.append(_problem(role, index, cause, "List it once."))
            else:
                roles[factors] = role
    for index, name in enumerate(model.fixed):
        if name not in parents:
            problems.append(_problem("fixed", index, f"'{name}' is not a factor.", suggest(name, parents)))
    problems.raise_any()

    terms = {}
    for index, (factors, name) in enumerate(names.items()):
        own = frozenset(parse(name)[0])
        role = roles.get(factors, "product" if {one.casefold() for one in own} == {"part"} else "unassigned")
        terms[name] = Term(name, own, factors, role, factors <= set(model.fixed), ("model", "terms", index))
    outer_first = sorted(parents, key=lambda name: len(parents[name]))
    order = [one for name in parents for one in outer_first if one == name or one in parents[name]]
    return Design(tuple(dict.fromkeys(order)), parents, terms)
