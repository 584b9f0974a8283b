"""physician-profiling explain"""

import argparse

HELP = "say in plain words why a person, a provider, a group or an organization has its results"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    whom = parser.add_mutually_exclusive_group(required=True)
    whom.add_argument(
        "person_id",
        nargs="?",
        metavar="ID",
        help="a person's id or alias, with any leading zeros; failing that, a provider's id, a TIN or an "
        "organization's name",
    )
    whom.add_argument("--provider", metavar="ID", help="a provider, whoever else has the id")
    whom.add_argument("--group", metavar="TIN", help="a group, whoever else has the id")
    whom.add_argument("--organization", metavar="NAME", help="an organization, whoever has its name as an id")
    parser.add_argument(
        "--unrelated", action="store_true", help="also list the events that do not count toward a person's episode"
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.database import open_marts
    from physician_profiling.explain import explain, explain_group, explain_organization, explain_provider

    with open_marts() as marts:
        if arguments.provider is not None:
            text = explain_provider(marts, arguments.provider)
        elif arguments.group is not None:
            text = explain_group(marts, arguments.group)
        elif arguments.organization is not None:
            text = explain_organization(marts, arguments.organization)
        else:
            text = explain(marts, arguments.person_id, arguments.unrelated)
    print(text)
