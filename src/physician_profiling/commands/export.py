"""physician-profiling export"""

import argparse

from physician_profiling.errors import UserError
from physician_profiling.output_folder import folder_argument

HELP = "write the result tables as CSV files, Parquet files or one Excel workbook, or into PostgreSQL"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    place = parser.add_mutually_exclusive_group(required=True)
    place.add_argument(
        "--out", type=folder_argument, metavar="DIR", help="a new or empty folder, or an earlier export to replace"
    )
    place.add_argument(
        "--to", metavar="URI", help="postgresql://USER@HOST:PORT/DATABASE; give the password in PGPASSWORD or ~/.pgpass"
    )
    parser.add_argument(
        "--format",
        choices=["csv", "parquet", "xlsx"],
        help="default: csv; for Excel choose xlsx, since Excel drops leading zeros when it opens a CSV file",
    )
    parser.add_argument("--schema", metavar="NAME", help="with --to: the schema to write in, which is made if need be")
    parser.add_argument(
        "--tables",
        nargs="+",
        default=[],
        metavar="NAME",
        help="only these tables (default: all but the one with patients' names)",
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
