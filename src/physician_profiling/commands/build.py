"""`physician-profiling build`: the main job, from any folder."""

import argparse
from pathlib import Path
from typing import Any

import yaml

from physician_profiling.environment import database_path
from physician_profiling.errors import UserError
from physician_profiling.wording import listed

HELP = "run both methods on a folder of claims, or on the bundled sample"

MAX_PERIODS = 50

NEXT_STEPS = """
Next:
  physician-profiling report --out report    a site to open in a browser
  physician-profiling explain ID             why a person, provider, group or organization has its results
  physician-profiling export --out tables    every result table as a file"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "input_dir",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="folder with eligibility, medical_claim and pharmacy_claim files in Tuva's columns, "
        "or CMS's CCLF, research or DE-SynPUF files; leave out for the sample",
    )
    parser.add_argument(
        "--vars",
        default="{}",
        metavar="YAML",
        help="variables, such as '{gem_measurement_year: 2006, cad_identification_start: 2006-01-01, "
        "cad_risk_model: refit, gem_enabled: false}'; an unknown name lists them all",
    )
    parser.add_argument(
        "--selector",
        choices=["risk", "attribution"],
        help="after changing only variables of this kind, rebuild what they affect without rereading the claims",
    )
    parser.add_argument(
        "--periods",
        type=int,
        default=1,
        metavar="N",
        help="build N periods, twelve months apart and oldest first, so that the history has them all; "
        "the claims are read and cleaned once",
    )
    parser.add_argument("--verbose", action="store_true", help="show dbt's own output")


def parse_variables(text: str) -> dict[str, Any]:
    example = "Write them as '{name: value, name: value}', with a space after each colon."
    try:
        variables = yaml.safe_load(text)
    except (yaml.YAMLError, ValueError) as error:
        raise UserError(f"--vars is not valid YAML ({str(error).splitlines()[0]}). {example}") from None
    if not isinstance(variables, dict) or any(":" in str(name) for name in variables):
        raise UserError(f"--vars is not a set of names and values. {example}")
    return variables


def input_named_by(variables: dict[str, Any]) -> str:
    """The sample is read only when no folder and no table is named."""
    tables = [str(value) for name, value in variables.items() if str(name).endswith("_table") and value]
    sources = [str(variables["input_dir"])] if variables.get("input_dir") else []
    if tables:
        sources.append(f"the {'table' if len(tables) == 1 else 'tables'} {listed(tables)}")
    return ", and from ".join(sources) or "the bundled synthetic sample"


def check_periods(periods: int, variables: dict[str, Any], selector: str | None) -> None:
    if not 1 <= periods <= MAX_PERIODS:
        raise UserError(f"--periods is {periods}. Allowed: a whole number from 1 to {MAX_PERIODS}.")
    if periods == 1:
        return
    if selector:
        raise UserError("--selector rebuilds part of one period, so it cannot go with --periods.")
    if "gem_years_back" in variables:
        raise UserError("--periods sets gem_years_back itself. Name the last period with gem_period_end instead.")
    if str(variables.get("gem_enabled")).lower() == "false":
        raise UserError("--periods fills the history of GEM's groups, so gem_enabled must be true.")


def run(arguments: argparse.Namespace) -> None:
    variables = parse_variables(arguments.vars)
    if arguments.input_dir is not None:
        if not arguments.input_dir.is_dir():
            raise UserError(f"{arguments.input_dir} is not a folder.")
        if "input_dir" in variables:
            raise UserError("Give the input folder as DIR or as input_dir in --vars, not both.")
        variables["input_dir"] = str(arguments.input_dir.resolve())
    check_periods(arguments.periods, variables, arguments.selector)

    from physician_profiling.dbt_job import run_build, run_periods

    print(
        f"Building {database_path()} from {input_named_by(variables)}"
        if not arguments.selector
        else f"Rebuilding the {arguments.selector} results in {database_path()}",
        flush=True,
    )
    if arguments.periods > 1:
        run_periods(variables, arguments.periods, arguments.verbose)
    else:
        run_build(variables, arguments.selector, arguments.verbose)
    print(NEXT_STEPS)
