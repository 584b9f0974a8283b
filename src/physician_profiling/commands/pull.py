"""physician-profiling pull"""

import argparse
import shlex

from physician_profiling.output_folder import folder_argument

HELP = "copy tables or views from PostgreSQL into an input folder, as Parquet"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "uri",
        metavar="URI",
        help="postgresql://USER@HOST:PORT/DATABASE; give the password in PGPASSWORD or ~/.pgpass",
    )
    parser.add_argument(
        "--table",
        type=name_and_source,
        action="extend",
        nargs="+",
        required=True,
        metavar="NAME=SOURCE",
        help="NAME is the input table, such as medical_claim; SOURCE is [schema.]table, quoted as in SQL",
    )
    parser.add_argument(
        "--out",
        type=folder_argument,
        required=True,
        metavar="DIR",
        help="a new or empty folder, or an earlier pull to replace",
    )


def name_and_source(text: str) -> tuple[str, str]:
    name, _, source = text.partition("=")
    if not name or not source or not text.isprintable():
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=SOURCE, as in medical_claim=claims.lines")
    return name, source


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.databases.pull import pull
    from physician_profiling.wording import counted

    result = pull(arguments.uri, arguments.table, arguments.out)
    for name, rows in result.rows.items():
        print(f"Wrote {counted(rows, 'row')} to {arguments.out / name}.parquet.")
    for note in result.notes:
        print(note)
    print(f"To see what they hold, run `physician-profiling check {shlex.quote(str(arguments.out))}`.")
