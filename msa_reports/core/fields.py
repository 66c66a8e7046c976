"""Field types for YAML documents, whose scalars all arrive as the text that was typed."""

import re
import unicodedata
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainSerializer,
    WithJsonSchema,
    model_validator,
)

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?")
_MOMENT = re.compile(
    r"(?:(?P<y>\d{4})-(?P<m>\d\d?)-(?P<d>\d\d?)|(?P<d2>\d\d?)\.(?P<m2>\d\d?)\.(?P<y2>\d{4}))"
    r"(?:[T ] *(?P<time>\d\d?:\d\d(?::\d\d)?)(?:\.\d+)? *(?P<zone>Z|[+-]\d\d:\d\d)?)?"
)
# Fourth powers of numbers in this range still fit a float.
LARGEST_EXPONENT = 50


class Model(BaseModel):
    """Frozen, strict about keys, and built on first use so that importing it costs little.

    The text beneath a field describes it in the JSON Schema. `loading.schema` reads it only for that.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _empty_is_absent(cls, values: Any) -> Any:
        """An unknown key stays, though empty: `{lower: 5,970}` is `lower: 5` and an empty key `970`."""
        if not isinstance(values, dict):
            return values
        return {
            key: value for key, value in values.items() if value is not None or key not in cls.model_fields
        }


def mistake(cause: str, remedy: str) -> ValueError:
    """For validators: the loader adds file, line and key."""
    return ValueError(cause, remedy)


def _text(value: Any) -> Any:
    if isinstance(value, int | float | Decimal | date):
        value = str(value)
    return unicodedata.normalize("NFC", value).strip() if isinstance(value, str) else value


def _number(value: Any) -> Decimal:
    if isinstance(value, dict | list):
        raise mistake("must be one number.", "Write it like 6.002.")
    text = str(value).strip().replace("−", "-")
    if not _NUMBER.fullmatch(text):
        if re.fullmatch(r"[+-]?\d*,\d+", text):
            raise mistake(f"'{text}' has a comma.", f"Use a decimal point, as in {text.replace(',', '.')}.")
        raise mistake(f"'{text}' is not a number.", "Write it like 6.002 or 1e-6, without a unit.")
    number = Decimal(text)
    if abs(number.adjusted()) > LARGEST_EXPONENT:
        raise mistake(f"{text} is too large or too small to calculate with.", "Choose another unit.")
    return number


def _positive(value: Decimal | float) -> Decimal | float:
    if value <= 0:
        raise mistake(f"{value} must be greater than zero.", "Correct it, or leave the key out.")
    return value


def _not_negative(value: Decimal) -> Decimal:
    if value < 0:
        raise mistake(f"{value} cannot be negative.", "Give its size without a sign.")
    return value


def _fraction(value: float) -> float:
    if not 0 < value < 1:
        raise mistake(f"{value:g} must lie between 0 and 1.", "Write 5 % as 0.05.")
    return value


def _moment(value: Any) -> str:
    """ISO 8601 text, with a time only where one was given. Slashes are refused: 03/04 has two readings."""
    match = _MOMENT.fullmatch(str(value).strip())
    if not match:
        raise mistake(f"'{value}' is not a date.", "Write it like 2026-04-30 or 2026-04-30 14:05.")
    year, month, day = (int(match[name] or match[name + "2"]) for name in "ymd")
    try:
        text = date(year, month, day).isoformat()
        if match["time"]:
            hour, rest = match["time"].split(":", 1)
            text += f" {hour:0>2}:{rest}{match['zone'] or ''}"
            datetime.fromisoformat(text)
    except ValueError:
        raise mistake(f"'{value}' is not in the calendar.", "Check the day, month and time.") from None
    return text


def _format(value: Any) -> int:
    if str(value) != "1":
        raise mistake(f"version {value} is not known here.", "Write 'format: 1', or update msa-reports.")
    return 1


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


_NUMERIC = WithJsonSchema({"type": ["number", "string"], "pattern": f"^{_NUMBER.pattern}$"})
_Item = TypeVar("_Item")

Text = Annotated[str, BeforeValidator(_text), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Number = Annotated[Decimal, BeforeValidator(_number), PlainSerializer(lambda n: f"{n:f}"), _NUMERIC]
Positive = Annotated[Number, AfterValidator(_positive)]
NotNegative = Annotated[Number, AfterValidator(_not_negative)]
Factor = Annotated[float, BeforeValidator(_number), AfterValidator(_positive), _NUMERIC]
Fraction = Annotated[float, BeforeValidator(_number), AfterValidator(_fraction), _NUMERIC]
Moment = Annotated[str, BeforeValidator(_moment)]
Format = Annotated[Literal[1], BeforeValidator(_format)]
# One value may stand for a list of one.
Several = Annotated[tuple[_Item, ...], BeforeValidator(_listed, json_schema_input_type=Any)]
