"""`physician-profiling build`: the main job, from any folder."""

import argparse
from pathlib import Path
from typing import Any

import yaml

from physician_profiling.environment import database_path
from physician_profiling.errors import UserError
from physician_profiling.wording import listed

HELP = "compute the results from a folder of claims, or from the bundled sample"
DESCRIPTION = (
    "Reads a folder of claims and computes every result. It attributes patients to medical groups by the method "
    "of CMS's GEM project (Generating Medicare Physician Quality Performance Measurement Results), measures the "
    "groups' quality and total cost, and builds cost episodes for coronary artery disease (CAD). The results go "
    "to the DuckDB file that PROFILING_DB names (default: profiling.duckdb). The build ends with a summary and "
    "any warnings about the input."
)

MAX_PERIODS = 50

NEXT_STEPS = """
Next:
  physician-profiling report --out report    write a report to open in a browser
  physician-profiling explain ID             explain the results of a person, provider, group or organization
  physician-profiling export --out tables    write the result tables as files"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "input_dir",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="the folder of claims. It holds either eligibility, medical_claim and pharmacy_claim files in the "
        "standard layout (the Tuva Project's columns), or CMS's own files: Claim and Claim Line Feed (CCLF), "
        "research identifiable (RIF) or synthetic public use (DE-SynPUF). Leave it out to build the bundled "
        "synthetic sample",
    )
    parser.add_argument(
        "--vars",
        default="{}",
        metavar="YAML",
        help="variables that change the defaults, such as '{gem_payers: all, gem_measurement_year: 2024}', with a "
        "space after each colon. An unknown name or a bad value stops the build, and the message lists what is "
        "allowed. docs/reference/variables.md describes each variable",
    )
    parser.add_argument(
        "--selector",
        choices=["risk", "attribution"],
        help="rebuild only part of the CAD results, without reading the claims again. Use risk after changing "
        "cad_winsorize, cad_risk_model or cad_refit_seed. Use attribution after changing "
        "cad_single_attribution_percent, cad_multiple_attribution_percent or cad_min_episodes. If another "
        "variable differs from the last build and matters to these results, the build stops and names it",
    )
    parser.add_argument(
        "--periods",
        type=int,
        default=1,
        metavar="N",
        help="build N periods, twelve months apart, to give the groups a history of results (default: 1; at most "
        f"{MAX_PERIODS}). The last period is the one that your variables choose, and only that one gets the full "
        "result tables and CAD. The claims are read once. The build stops if the oldest period starts before the "
        "claims do. Risk adjustment also reads the year before each period, so 3 periods need 4 years of claims "
        "to be fully comparable",
    )
    parser.add_argument(
        "--verbose", action="store_true", help="show dbt's own output, with a line for every model and test"
    )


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
            raise UserError(f"{arguments.input_dir} is not a folder. Give the folder that holds your claims files.")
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
