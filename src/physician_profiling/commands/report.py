"""physician-profiling report"""

import argparse
from pathlib import Path

from physician_profiling.errors import UserError

HELP = "write a static site: an overview, and a page for each provider and medical group"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="a new or empty folder, or an earlier report to replace"
    )
    parser.add_argument(
        "--min-cell",
        type=int,
        default=11,
        metavar="N",
        help="hide counts of people under N, and figures that would reveal them; 1 hides nothing (default: 11)",
    )


def run(arguments: argparse.Namespace) -> None:
    if arguments.min_cell < 0:
        raise UserError("--min-cell cannot be negative. Use 1 to hide nothing.")

    from physician_profiling.database import open_marts
    from physician_profiling.report.site import write_site
    from physician_profiling.wording import counted

    with open_marts() as marts:
        site = write_site(marts, arguments.out, arguments.min_cell)
    print(f"Wrote the overview, {counted(site.providers, 'provider page')} and {counted(site.groups, 'group page')}.")
    if site.hidden_providers:
        print(f"--min-cell {arguments.min_cell} hides the figures of {counted(site.hidden_providers, 'provider')}.")
    print(f"Open {arguments.out / 'index.html'} in a browser.")
