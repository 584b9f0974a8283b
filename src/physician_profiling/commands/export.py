"""physician-profiling export"""

import argparse
from pathlib import Path

HELP = "write the result tables as CSV files, Parquet files or one Excel workbook"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="a new or empty folder, or an earlier export to replace"
    )
    parser.add_argument(
        "--format",
        choices=["csv", "parquet", "xlsx"],
        default="csv",
        help="default: csv; for Excel choose xlsx, since Excel drops leading zeros when it opens a CSV file",
    )
    parser.add_argument("--tables", nargs="+", default=[], metavar="NAME", help="only these tables (default: all)")


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.database import open_marts
    from physician_profiling.export import WORKBOOK, export
    from physician_profiling.wording import counted

    with open_marts() as marts:
        result = export(marts, arguments.out, arguments.format, arguments.tables)
    place = arguments.out / WORKBOOK if arguments.format == "xlsx" else arguments.out
    print(f"Wrote {counted(len(result.rows), 'table')}, {counted(sum(result.rows.values()), 'row')}, to {place}.")
    for note in result.notes:
        print(note)
    print("Nothing is suppressed: person ids and small counts are included.")
