"""physician-profiling pull"""

import argparse
import shlex

from physician_profiling.output_folder import folder_argument

HELP = "copy tables or views from PostgreSQL into an input folder, as Parquet"
DESCRIPTION = (
    "Copies tables or views from PostgreSQL into a folder that check and build can read. Each becomes "
    "NAME.parquet, with the database's column names. All of them are read as they were at one moment. A failed "
    "pull changes no file. It needs this package's postgresql extra."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "uri",
        metavar="URI",
        help="the database, as postgresql://USER@HOST:PORT/DATABASE. Put the password in PGPASSWORD or ~/.pgpass, "
        "because other users of the machine can see a command line. PostgreSQL's other PG variables also apply: "
        "set PGTZ to the time zone where the care was given",
    )
    parser.add_argument(
        "--table",
        type=name_and_source,
        action="extend",
        nargs="+",
        required=True,
        metavar="NAME=SOURCE",
        help="a table to copy, such as medical_claim=warehouse.claim_lines; give one for each. NAME is the input "
        "table. SOURCE is a table or view, written as in SQL, with or without its schema. To choose rows or "
        "columns, pull a view. To combine sources, use names such as medical_claim_2023 and medical_claim_2024",
    )
    parser.add_argument(
        "--out",
        type=folder_argument,
        required=True,
        metavar="DIR",
        help="the folder to write. It must be new, empty or an earlier pull, which is replaced whole. Your own files "
        "of optional tables, such as column_map.csv, are kept, and any other file stops the pull. Only you can "
        "open a new folder",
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
