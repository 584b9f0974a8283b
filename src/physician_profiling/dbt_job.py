"""Runs `dbt build` on the bundled project, with dbt's own files under the current folder."""

import json
import re
import shutil
import sys
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner, dbtRunnerResult

from physician_profiling.errors import UserError
from physician_profiling.project import project_dir

WORK_FOLDER = Path(".physician_profiling")
LOGS = WORK_FOLDER / "logs"

# dbt wraps each message in a heading and a trail of the macros that led to it.
DBT_WRAPPING = re.compile(r"^\s*(\w+ Error( in .*)?|> (in|called by) .*)$")

# The model with which each stage begins in earnest.
STAGES = {
    "stg_profiling__medical_lines": "Putting the claims in a standard form",
    "int_claims__rows_in_review": "Resolving reversed, replaced and repeated claims",
    "int_prices__lines": "Setting standard prices",
    "int_gem__visit_lines": "Attributing patients to medical groups (GEM)",
    "int_cad__triggers": "Building coronary artery disease (CAD) episodes",
    "int_gem__measure_evidence": "Computing the quality measures",
    "int_gem__cost_fit": "Computing expected total cost",
    "int_cad__refit_fits": "Fitting CAD's risk models",
    "int_ratings__sums": "Comparing with peers",
}


def show_event(event: Any) -> None:
    """Prints the project's own messages, each stage as it begins and, on a terminal, a line that counts the steps."""
    erase_line = "\r\033[K" if sys.stdout.isatty() else ""
    if event.info.name == "JinjaLogInfo":
        print(erase_line + event.data.msg, flush=True)
    elif event.info.name == "LogStartLine":
        data = event.data
        if stage := STAGES.get(data.node_info.node_name):
            print(f"{erase_line}{data.index / data.total:>4.0%}  {stage}", flush=True)
        if erase_line:
            print(f"{erase_line}{data.index}/{data.total} {data.node_info.node_name[:60]}", end="", flush=True)


def unwrapped(message: str) -> str:
    lines = [line.strip() for line in message.splitlines() if line.strip() and not DBT_WRAPPING.match(line)]
    return "\n".join(lines).removeprefix("Invalid Input Error: ")


def failure_message(outcome: dbtRunnerResult) -> str:
    if outcome.exception is not None:
        return unwrapped(str(outcome.exception))
    results: Any = outcome.result
    return "\n".join(
        f"{result.node.name}: {unwrapped(result.message or 'failed')}"
        for result in results
        if result.status in ("error", "fail")
    )


def run_build(variables: dict[str, Any], selector: str | None, verbose: bool) -> None:
    # Earlier releases unzipped claims here, and left them when they were killed.
    shutil.rmtree(WORK_FOLDER.resolve() / "tmp", ignore_errors=True)
    selection = ["--selector", selector] if selector else []
    build_quietly([*_options(variables), *selection], LOGS, verbose)


def run_periods(variables: dict[str, Any], periods: int, verbose: bool) -> None:
    """Builds this many periods, oldest first. Only the last needs marts, and only the first reads the claims."""
    # dbt would parse the project again for each change of variables. One parse serves, as long as no model that has
    # an ephemeral parent is built twice from it.
    parsed = _invoke(dbtRunner(), ["parse", *_options(variables)], LOGS, verbose)

    def build_period(number: int, selector: str, changed_variables: dict[str, Any]) -> None:
        print(f"Period {number} of {periods}", flush=True)
        runner = dbtRunner(manifest=parsed, callbacks=[] if verbose else [show_event])
        _invoke(runner, ["build", *_options(variables | changed_variables), "--selector", selector], LOGS, verbose)

    for number in range(1, periods):
        # The history has no CAD result, so CAD's models are left empty.
        earlier = {"gem_years_back": periods - number, "cad_enabled": False}
        build_period(number, "first_period" if number == 1 else "next_period", earlier)
    build_period(periods, "last_period", {})


def build_quietly(arguments: list[str], logs: Path, verbose: bool = False) -> None:
    _invoke(dbtRunner(callbacks=[] if verbose else [show_event]), ["build", *arguments], logs, verbose)


def _options(variables: dict[str, Any]) -> list[str]:
    options = {
        "--project-dir": project_dir(),
        "--profiles-dir": project_dir(),
        "--target-path": WORK_FOLDER.resolve() / "target",
        "--log-path": LOGS.resolve(),
        "--vars": json.dumps(variables, default=str, ensure_ascii=False),
    }
    return [str(part) for option in options.items() for part in option]


def _invoke(runner: dbtRunner, words: list[str], logs: Path, verbose: bool) -> Any:
    levels = ["--log-level", "info" if verbose else "none", "--log-level-file", "debug"]
    outcome = runner.invoke([*words, *levels])
    if not outcome.success:
        raise UserError(f"the build stopped.\n{failure_message(outcome)}\nThe full log is in {logs}.")
    return outcome.result
