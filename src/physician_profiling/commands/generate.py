"""physician-profiling generate"""

import argparse
from dataclasses import fields, replace
from pathlib import Path

from physician_profiling.errors import UserError

HELP = "write synthetic claims in the standard layout, as Parquet"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    size = parser.add_mutually_exclusive_group(required=True)
    size.add_argument("--lines", type=int, metavar="N", help="number of medical claim lines")
    size.add_argument("--sample", action="store_true", help="write the bundled sample")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="a new or empty folder")
    parser.add_argument("--seed", type=int, metavar="S", help="the same seed gives the same claims (default: 0)")
    parser.add_argument(
        "--era",
        choices=["icd9", "icd10"],
        help="the codes to write (default: ICD-9 before 1 October 2015, ICD-10 from then on)",
    )
    parser.add_argument(
        "--start-year", type=int, metavar="YEAR", help="first of the three years (default: 2005; 2017 for icd10)"
    )
    parser.add_argument(
        "--care",
        choices=["earlier", "current"],
        help="current adds today's visits, clinics, dual status, tests and refills; earlier gives the same people and "
        "events in any era (default: current when all three years are in ICD-10)",
    )
    parser.add_argument(
        "--revascularized",
        type=float,
        metavar="SHARE",
        help="share of people revascularized in the middle year (default: 0.01)",
    )
    parser.add_argument(
        "--effects",
        choices=["multiplicative", "additive"],
        help="how comorbidities combine in episode cost (default: multiplicative)",
    )
    parser.add_argument(
        "--comorbidity-strength", type=float, metavar="X", help="scales their effects, 0 to 2 (default: 1)"
    )
    parser.add_argument(
        "--physician-spread",
        type=float,
        metavar="SD",
        help="standard deviation of the log of physicians' cost factors, 0 to 0.5 (default: 0.2)",
    )
    parser.add_argument(
        "--quality-spread",
        type=float,
        metavar="SD",
        help="standard deviation of practices' log odds of giving recommended care, 0 to 1 (default: 0.4)",
    )
    parser.add_argument(
        "--cost-spread",
        type=float,
        metavar="SD",
        help="standard deviation of the log of practices' factors on total cost, 0 to 0.3 (default: 0.15)",
    )
    parser.add_argument(
        "--clinician-quality-spread",
        type=float,
        metavar="SD",
        help="as --quality-spread, between the primary care clinicians of one practice (default: 0)",
    )
    parser.add_argument(
        "--clinician-cost-spread",
        type=float,
        metavar="SD",
        help="as --cost-spread, between the primary care clinicians of one practice (default: 0)",
    )
    parser.add_argument(
        "--sickness-spread",
        type=float,
        metavar="SD",
        help="standard deviation of the log of practices' factors on chronic illness, 0 to 0.5 (default: 0.2)",
    )
    parser.add_argument(
        "--skew",
        action="store_true",
        default=None,
        help="give one TIN a fifth of all lines and one person 50,000",
    )
    parser.add_argument(
        "--organizations",
        type=int,
        metavar="N",
        help="put the TINs in N organizations, and leave some outside any (default: 0)",
    )
    parser.add_argument(
        "--patient-list",
        action="store_true",
        default=None,
        help="also write an attribution table, for gem_attribution: supplied; may be added to --sample",
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.generator import SAMPLE, Options, generate

    given = {field.name: value for field in fields(Options) if (value := getattr(arguments, field.name)) is not None}
    fixed_by_sample = [name for name in given if name != "patient_list"]
    if arguments.sample and fixed_by_sample:
        flags = ", ".join("--" + name.replace("_", "-") for name in fixed_by_sample)
        raise UserError(f"--sample fixes every option. Drop {flags}, or use --lines in place of --sample.")
    options = replace(SAMPLE, **given) if arguments.sample else Options(**given)
    result = generate(options, arguments.out, show_progress=True)
    rows = result.rows
    print(
        f"Wrote {rows['medical_claim']:,} medical lines and {rows['pharmacy_claim']:,} fills "
        f"for {result.people:,} people to {arguments.out}."
    )
    if options.patient_list:
        print("To use the patient list, build with --vars '{gem_attribution: supplied}'.")
