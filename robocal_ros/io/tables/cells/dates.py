"""Dates and times of day, in ISO and in local spellings, as seconds."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date

import numpy as np

from robocal_ros.kinematics.transforms import Array

_DAY = 86_400
_MOMENT = re.compile(
    r"(?:(?P<date>.+?)(?:,? +(?:at |um |à )?|t|_))?"
    r"(?P<hour>\d+)(?P<mark>[:.])(?P<minute>[0-5]\d)(?:(?P=mark)(?P<second>[0-6]\d)(?:[.,:](?P<part>\d+))?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)? ?(?:uhr|z|utc|gmt)? ?"
    r"(?:(?P<sign>[-+])(?P<east>\d\d):?(?P<east_min>\d\d)?)?"
)
_MONTHS = (
    "jan jän ene gen",
    "feb fév fev",
    "mar mär mrz mrt",
    "apr avr abr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug aoû aou ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez déc dic",
)
"""How the months' names start in English, German, French, Spanish, Italian, Portuguese and Dutch."""


def parse_times(cells: Sequence[str]) -> tuple[Array, str | None]:
    """Seconds, and the order of day and month if it had to be chosen. Raises ValueError for other text.

    Where both 01/02 and 02/01 could be meant, the reading that keeps the rows closest together in time is
    taken: the other one turns the step to the next day into a month.
    """
    moments = [_moment(cell) for cell in cells]
    dates, seconds = [day for day, _ in moments], np.array([clock for _, clock in moments])
    if not any(dates):
        past_midnight = np.diff(seconds, prepend=seconds[0]) < -_DAY / 2
        return seconds + _DAY * np.cumsum(past_midnight), None
    readings = {}
    for order in ("day", "month"):
        with suppress(ValueError):
            days = {text: _days(text, order) for text in set(dates)}
            readings[order] = seconds + _DAY * np.array([days[text] for text in dates], float)
    if not readings:
        raise ValueError
    best = min(readings, key=lambda order: np.ptp(readings[order]))
    differ = len({np.ptp(reading) for reading in readings.values()}) > 1
    return readings[best], best if differ else None


def _moment(cell: str) -> tuple[str, float]:
    """The date as written, and the seconds since its midnight."""
    found = _MOMENT.fullmatch(" ".join(cell[:100].lower().split()))
    if not found or not (found["second"] or found["date"] or found["half"]):  # 14:05 may be minutes.
        raise ValueError
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    east = (60 * int(found["east"] or 0) + int(found["east_min"] or 0)) * (-1 if found["sign"] == "-" else 1)
    minutes = 60 * hour + int(found["minute"]) - east
    return found["date"] or "", 60 * minutes + float(f"{found['second'] or 0}.{found['part'] or 0}")


def _days(text: str, first: str) -> int:
    """Days since 1970. `first` says whether the day or the month leads, where the text does not."""
    numbers = re.findall(r"\d+", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1 \2 \3", text))
    words = re.findall(r"[^\W\d_]+", text)
    named = [
        i for word in words for i, starts in enumerate(_MONTHS, 1) if word.startswith(tuple(starts.split()))
    ]
    if named:  # The last, since a weekday such as "mardi" comes first.
        numbers.insert(1, str(named[-1]))
    if len(numbers) != 3 or max(map(len, numbers)) > 4:
        raise ValueError
    day, month, year = map(int, numbers[::-1] if len(numbers[0]) == 4 else numbers)
    if first == "month" and not (named or len(numbers[0]) == 4 or "." in text):
        day, month = month, day
    return (date(year + 2000 * (year < 100), month, day) - date(1970, 1, 1)).days
