"""Tells a Python node about the model's timeline. People know it as ph."""
import calendar
from datetime import date, datetime, timedelta
from typing import Any

_MONTHS = {"month": 1, "quarter": 3, "year": 12}
_LENGTHS = {"hour": timedelta(hours=1), "day": timedelta(days=1), "week": timedelta(weeks=1)}
_EXCEL_EPOCH = datetime(1899, 12, 30)

_timeline: dict[str, Any] = {}
_period = 0


def enter(timeline: dict[str, Any], period: int) -> None:
    """For the worker, before each call."""
    global _timeline, _period
    _timeline, _period = timeline, period


def get_current_period() -> int:
    return _period


def get_reporting_period() -> str:
    return str(_timeline["step"])


def get_num_periods() -> int:
    return int(_timeline["periods"])


def get_start_date() -> datetime:
    return datetime.fromisoformat(_timeline["start"])


def get_date_from_period(period: float) -> datetime:
    """The period's start. From 31 January come 28 February and 31 March."""
    if period != int(period):
        raise ValueError(f"a period is a whole number, not {period}")
    start, step = get_start_date(), get_reporting_period()
    if step in _LENGTHS:
        return start + int(period) * _LENGTHS[step]
    year, month = divmod(start.year * 12 + start.month - 1 + int(period) * _MONTHS[step], 12)
    return start.replace(year=year, month=month + 1, day=min(start.day, calendar.monthrange(year, month + 1)[1]))


def get_period_from_date(date: Any) -> int:
    """The period that holds it, counted on past either end of the timeline."""
    moment, start, step = _moment(date), get_start_date(), get_reporting_period()
    if step in _LENGTHS:
        return (moment - start) // _LENGTHS[step]
    period = ((moment.year - start.year) * 12 + moment.month - start.month) // _MONTHS[step]
    return period - 1 if get_date_from_period(period) > moment else period


def convert_datetime_to_excel_serial_date(date: Any) -> float:
    return (_moment(date) - _EXCEL_EPOCH) / timedelta(days=1)


def convert_period_to_excel_serial_date(period: float) -> float:
    return convert_datetime_to_excel_serial_date(get_date_from_period(period))


def _moment(value: Any) -> datetime:
    if isinstance(value, datetime):
        return datetime.combine(value.date(), value.time())
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    if isinstance(value, (int, float)):
        return _EXCEL_EPOCH + timedelta(days=value)
    if hasattr(value, "astype"):
        return _moment(value.astype("datetime64[us]").item())
    return _moment(datetime.fromisoformat(value))
