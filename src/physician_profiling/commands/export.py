"""physician-profiling export"""

import argparse

from physician_profiling.errors import UserError
from physician_profiling.output_folder import folder_argument

HELP = "write the result tables as CSV files, Parquet files or one Excel workbook, or into PostgreSQL"
DESCRIPTION = (
    "Writes the result tables of the last build as files or into PostgreSQL, with a definition of every table and "
    "column. Nothing is hidden: the tables have person ids and small counts, so protect them as you do the "
    "claims. A failed export leaves the earlier one as it was."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    place = parser.add_mutually_exclusive_group(required=True)
    place.add_argument(
        "--out",
        type=folder_argument,
        metavar="DIR",
        help="write files to this folder. It must be new, empty or an earlier export, which is replaced whole. It "
        "cannot be the current folder or a mount point",
    )
    place.add_argument(
        "--to",
        metavar="URI",
        help="write to this database, given as postgresql://USER@HOST:PORT/DATABASE, in one transaction. Tables from "
        "an earlier export are emptied and refilled, so views and grants on them are kept. Put the password in "
        "PGPASSWORD or ~/.pgpass, because other users of the machine can see a command line. It needs --schema, "
        "and this package's postgresql extra",
    )
    parser.add_argument(
        "--format",
        choices=["csv", "parquet", "xlsx"],
        help="the kind of file, with --out (default: csv). csv and parquet write a file for each table, and "
        "dictionary.csv with the definitions. xlsx writes one workbook with a sheet for each table, and is "
        "slower. For Excel choose xlsx, because Excel drops leading zeros when it opens a CSV file. In CSV files, "
        "text that looks like a formula gets an apostrophe in front",
    )
    parser.add_argument(
        "--schema",
        metavar="NAME",
        help="the schema to write in, with --to. The name is used exactly as typed, and the schema is created if it is "
        "missing",
    )
    parser.add_argument(
        "--tables",
        nargs="+",
        default=[],
        metavar="NAME",
        help="write only these tables. The default is every result table except person_names, which has patients' "
        "names and is written only if you name it here. With --to, the tables that you leave out keep their "
        "earlier rows",
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.database import open_marts
    from physician_profiling.databases.export import export_to
    from physician_profiling.export import WORKBOOK, export
    from physician_profiling.wording import counted

    is_to_database = arguments.to is not None
    if is_to_database != (arguments.schema is not None):
        raise UserError("--to and --schema go together: give both for a database, or --out alone for files.")
    if is_to_database and arguments.format:
        raise UserError("--format is for files. Drop it, or use --out in place of --to.")
    with open_marts() as marts:
        if is_to_database:
            result = export_to(marts, arguments.to, arguments.schema, arguments.tables)
            place = f"the schema {arguments.schema}"
        else:
            result = export(marts, arguments.out, arguments.format or "csv", arguments.tables)
            place = arguments.out / WORKBOOK if arguments.format == "xlsx" else arguments.out
    print(f"Wrote {counted(len(result.rows), 'table')}, {counted(sum(result.rows.values()), 'row')}, to {place}.")
    for note in result.notes:
        print(note)
    print("Nothing is suppressed: person ids and small counts are included.")
