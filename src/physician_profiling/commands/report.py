"""physician-profiling report"""

import argparse
import gc
from pathlib import Path

from physician_profiling.errors import UserError

HELP = "write a static site: a first page for a board, and a page for each provider, medical group and organization"
DEFAULT_MIN_CELL = 11


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="a new or empty folder, or an earlier report to replace"
    )
    protection = parser.add_mutually_exclusive_group()
    protection.add_argument(
        "--min-cell",
        type=int,
        metavar="N",
        help="hide counts of people under N, and figures that would reveal them; 1 hides nothing "
        f"(default: {DEFAULT_MIN_CELL})",
    )
    protection.add_argument(
        "--confidential",
        action="store_true",
        help="for those who may see the claims: hide nothing, and list providers' episodes and groups' care gaps",
    )
    whose = parser.add_mutually_exclusive_group()
    whose.add_argument("--provider", metavar="ID", help="only this provider's page, to hand to them")
    whose.add_argument("--group", metavar="TIN", help="only this group's pages, and its providers'")
    parser.add_argument(
        "--data-name", metavar="TEXT", help="what every page calls the data (default: its folder's name)"
    )


def run(arguments: argparse.Namespace) -> None:
    min_cell = DEFAULT_MIN_CELL if arguments.min_cell is None else arguments.min_cell
    if min_cell < 0:
        raise UserError("--min-cell cannot be negative. Use 1 to hide nothing.")

    from physician_profiling.database import open_marts
    from physician_profiling.report.site import write_site
    from physician_profiling.wording import counted, listed

    # The rows read all live to the end, so frequent collections find nothing, and took a fifth of the time.
    gc.set_threshold(500_000)
    with open_marts() as marts:
        site = write_site(
            marts,
            arguments.out,
            min_cell,
            is_confidential=arguments.confidential,
            provider_id=arguments.provider,
            tin=arguments.group,
            data_name=arguments.data_name,
        )
    overview = "the overview, " if arguments.provider is None and arguments.group is None else ""
    pages = [counted(site.providers, "provider page"), counted(site.groups, "group page")]
    if site.organizations:
        pages.append(counted(site.organizations, "organization page"))
    print(f"Wrote {overview}{listed(pages)}.")
    if site.hidden_providers:
        hidden = counted(site.hidden_providers, "provider")
        print(f"--min-cell {min_cell} hides the figures of {hidden}. --confidential shows them.")
    if arguments.confidential:
        print("It is confidential: it names patients and hides nothing. Protect it as you do the claims.")
    print(f"Open {arguments.out / 'index.html'} in a browser.")
