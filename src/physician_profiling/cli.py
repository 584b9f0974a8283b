"""The `physician-profiling` command."""

import argparse
import importlib
import re
import sys
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from typing import NoReturn

from physician_profiling import scratch
from physician_profiling.databases.uris import HIDDEN, without_uri_passwords
from physician_profiling.errors import UserError

COMMANDS = ("pull", "check", "build", "report", "explain", "export", "generate")

EPILOG = """\
Start with `physician-profiling build`, which runs on a bundled synthetic sample.
For your own claims, run check, then build, then report. Each command has its own --help.

environment variables:
  PROFILING_DB            the DuckDB file that build writes, and that report, explain and export read
                          (default: profiling.duckdb)
  PROFILING_MEMORY_LIMIT  the most memory that DuckDB may use, such as 4GB (default: 80% of the machine's)"""


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """argparse repeats what it does not understand: a URI, or the end of one whose password has a space."""
        message = re.sub(r"(unrecognized arguments: ).*@", rf"\1{HIDDEN}@", message)
        super().error(without_uri_passwords(message))


def installed_version() -> str:
    try:
        return metadata.version("physician_profiling")
    except metadata.PackageNotFoundError:
        return "(not installed)"


def make_parser() -> argparse.ArgumentParser:
    parser = Parser(
        prog="physician-profiling",
        description="Reads health insurance claims, attributes patients to physicians and medical groups,\n"
        "and compares their quality and cost with their peers'.",
        epilog=EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {installed_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        module = importlib.import_module(f"physician_profiling.commands.{name}")
        command = commands.add_parser(name, help=module.HELP, description=module.DESCRIPTION)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    try:
        scratch.clean_up_on_termination()
        scratch.sweep()
        scratch.sweep(Path.cwd())
        arguments.run(arguments)
    except BrokenPipeError:
        return 0
    except (UserError, OSError) as error:
        print(f"physician-profiling: {without_uri_passwords(str(error))}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("physician-profiling: stopped.", file=sys.stderr)
        return 130
    return 0
