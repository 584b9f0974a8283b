"""physician-profiling explain"""

import argparse

HELP = "say in plain words why a person, a provider, a group or an organization has its results"
DESCRIPTION = (
    "Explains results from the last build. For a person, it shows each decision about their eligibility, "
    "attribution, quality measures and cost, with the claims behind it. For a provider, group or organization, it "
    "prints their confidential report page as text. The output can identify patients. An unknown id exits with "
    "status 1."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    whom = parser.add_mutually_exclusive_group(required=True)
    whom.add_argument(
        "person_id",
        nargs="?",
        metavar="ID",
        help="a person's id or any alias of it, with any leading zeros. If no person has that id, it is tried as a "
        "provider's id, then as a group's tax identification number (TIN), then as an organization's name",
    )
    whom.add_argument(
        "--provider", metavar="ID", help="explain the provider with this id, even if a person has the same id"
    )
    whom.add_argument(
        "--group", metavar="TIN", help="explain the group with this TIN, even if a person or provider has the same id"
    )
    whom.add_argument(
        "--organization",
        metavar="NAME",
        help="explain the organization with this name, even if the name is also someone's id",
    )
    parser.add_argument(
        "--unrelated",
        action="store_true",
        help="for a person with a coronary artery disease (CAD) episode, also list the care that does not count toward "
        "its cost",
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
