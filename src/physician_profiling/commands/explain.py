"""physician-profiling explain"""

import argparse

HELP = "say in plain words why one person was attributed, included or not, and what their episode cost"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("person_id", metavar="PERSON_ID", help="as in the claims, with any leading zeros")
    parser.add_argument(
        "--unrelated", action="store_true", help="also list the events that do not count toward the episode"
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.database import open_marts
    from physician_profiling.explain import explain

    with open_marts() as marts:
        text = explain(marts, arguments.person_id, arguments.unrelated)
    print(text)
