"""physician-profiling report"""

import argparse
import gc
from pathlib import Path

from physician_profiling.errors import UserError

HELP = "write a report as web pages: an overview, and a page for each provider, medical group and organization"
DESCRIPTION = (
    "Writes the results of the last build as web pages that need no server or network. Open index.html to read "
    "them. By default the report is public: it names no patient, and hides small counts."
)
DEFAULT_MIN_CELL = 11


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="DIR",
        help="the folder to write. It must be new, empty or an earlier report, which is replaced whole. It cannot be "
        "the current folder or a mount point",
    )
    protection = parser.add_mutually_exclusive_group()
    protection.add_argument(
        "--min-cell",
        type=int,
        metavar="N",
        help="hide counts of people, episodes and claim lines from 1 to N - 1, and any figure that would reveal them "
        f"(default: {DEFAULT_MIN_CELL}). With 1 nothing is hidden, and the report still names no patient",
    )
    protection.add_argument(
        "--confidential",
        action="store_true",
        help="for readers who may see the claims. It hides nothing, and adds lists that identify patients: each "
        "provider's episodes, each group's care gaps, the worklists and each attributed patient's visits",
    )
    whose = parser.add_mutually_exclusive_group()
    whose.add_argument(
        "--provider",
        metavar="ID",
        help="write only this provider's pages, to hand to them. Peers are not named, but with --confidential their "
        "figures are not hidden, so in a specialty of two providers they are the other provider's",
    )
    whose.add_argument(
        "--group",
        metavar="TIN",
        help="write only the pages of the group with this tax identification number (TIN), and of its providers, to "
        "hand to them. A provider's panels under another TIN are left out. Their episodes under another TIN count "
        "in their figures, but are not listed",
    )
    parser.add_argument(
        "--data-name",
        metavar="TEXT",
        help="the name of the data that every page shows, such as 'Example Plan' (default: the name of the input "
        "folder)",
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
