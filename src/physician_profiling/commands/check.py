"""`physician-profiling check`: what a folder holds and can give, before any build."""

import argparse
import re
from datetime import date
from pathlib import Path
from typing import Any, Literal

from physician_profiling.commands.build import parse_variables
from physician_profiling.errors import UserError
from physician_profiling.period import Period, month_end

HELP = "say what a folder of claims holds, what is wrong with it, and which results it can produce"
DESCRIPTION = (
    "Reads a folder of claims without building it. It lists the tables that it found, any problems in their "
    "columns and values, the periods that the files cover, and the results that a build could produce. It writes "
    "nothing, and exits with status 1 if a build would refuse the files. Only a build can find rows that "
    "contradict each other, or count whether groups have enough patients to be compared."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input_dir", type=Path, metavar="DIR", help="the folder of claims that you would give to build")
    parser.add_argument(
        "--vars",
        default="{}",
        metavar="YAML",
        help="the variables that you would give to build, such as '{gem_payers: all}'. The check uses input_layout, "
        "input_date_order, input_decimal_mark, input_encoding, gem_rules, gem_attribution, gem_payers, "
        "managed_care and the variables that choose a period. It ignores the others",
    )
    parser.add_argument(
        "--all",
        action="store_true",
        help="read every row. Without this, when the files other than Parquet come to more than 1 GB, only the first "
        "rows of each are read, and the check cannot say which periods they cover",
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.check import check
    from physician_profiling.check.settings import Settings
    from physician_profiling.inputs.layouts import CLAIM_TABLES, tables
    from physician_profiling.inputs.options import Options

    given = {name: value for name, value in parse_variables(arguments.vars).items() if value is not None}
    layouts = dict.fromkeys(table.layout for table in tables().values() if table.feeds in CLAIM_TABLES)
    runout_months = _number(given, "gem_runout_months", 0, 24)
    settings = Settings(
        gem_measurement_year=_number(given, "gem_measurement_year", 1900, 2200),
        gem_period_end=_period_end(given),
        gem_runout_months=3 if runout_months is None else runout_months,
        gem_years_back=_number(given, "gem_years_back", 0, 50) or 0,
        gem_attribution=_choice(given, "gem_attribution", "claims", "supplied"),
        gem_rules=_choice(given, "gem_rules", "published", "current"),
        gem_payers=_choice(given, "gem_payers", "medicare", "all"),
        managed_care=_choice(given, "managed_care", "exclude", "include"),
        cad_identification_start=_day(given, "cad_identification_start"),
        cad_identification_months=_number(given, "cad_identification_months", 1, 60) or 12,
    )
    year, end = settings.gem_measurement_year, settings.gem_period_end
    if year and end and end != Period.of_year(year).end:
        raise UserError(
            f"gem_period_end is {end}, but gem_measurement_year is {year}. Give only one of them, or set "
            f"gem_period_end to {year}-12-31."
        )
    options = Options(
        layout=_choice(given, "input_layout", "auto", *layouts),
        date_order=_choice(given, "input_date_order", "auto", "month_first", "day_first"),
        decimal_mark=_choice(given, "input_decimal_mark", "auto", "point", "comma"),
        encoding=str(given.get("input_encoding", "auto")),
        reads_attribution=settings.gem_attribution == "supplied",
        reads_risk_columns=settings.gem_rules == "current",
    )
    account, is_accepted = check(arguments.input_dir, options, settings, arguments.all)
    print(account)
    if not is_accepted:
        raise UserError("these files cannot be built as they are.")


def _choice(given: dict[str, Any], name: str, *choices: str) -> str:
    """The first choice is the default."""
    if (value := str(given.get(name, choices[0])).strip()) not in choices:
        raise UserError(f'{name} is "{given[name]}". Allowed: {", ".join(choices)}.')
    return value


def _number(given: dict[str, Any], name: str, least: int, greatest: int) -> int | None:
    if name not in given:
        return None
    text = str(given[name]).strip()
    if not (re.fullmatch("[0-9]+", text) and least <= int(text) <= greatest):
        raise UserError(f'{name} is "{given[name]}". Allowed: a whole number from {least} to {greatest}.')
    return int(text)


def _day(given: dict[str, Any], name: str) -> date | None:
    if name not in given:
        return None
    if day := _as_date(given[name]):
        return day
    raise UserError(f'{name} is "{given[name]}". Allowed: a date such as 2006-01-01.')


def _period_end(given: dict[str, Any]) -> date | Literal["latest"] | None:
    if (value := given.get("gem_period_end")) is None:
        return None
    if str(value).strip() == "latest":
        return "latest"
    if (day := _as_date(value)) and day == month_end(day):
        return day
    raise UserError(f'gem_period_end is "{value}". Allowed: the last day of a month, written YYYY-MM-DD, or latest.')


def _as_date(value: object) -> date | None:
    """None unless the build would take it for a date."""
    text = str(value).strip()
    try:
        return date.fromisoformat(text) if re.fullmatch(r"(19|20|21)\d\d-\d\d-\d\d", text) else None
    except ValueError:
        return None
