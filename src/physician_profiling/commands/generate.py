"""physician-profiling generate"""

import argparse
from dataclasses import fields, replace
from pathlib import Path

from physician_profiling.errors import UserError

HELP = "write synthetic claims in the standard layout, as Parquet"
DESCRIPTION = (
    "Writes three years of synthetic claims that build can read, as Parquet files in the standard layout. The "
    "differences between physicians and practices are known, and are saved in the folder .truth, so you can test "
    "whether the results find them. SD below is a standard deviation; 0 means no true differences."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    size = parser.add_mutually_exclusive_group(required=True)
    size.add_argument("--lines", type=int, metavar="N", help="the exact number of medical claim lines to write")
    size.add_argument(
        "--sample",
        action="store_true",
        help="write the bundled sample. Only --out and --patient-list can be given with it",
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder to write, which must be new or empty"
    )
    parser.add_argument(
        "--seed",
        type=int,
        metavar="S",
        help="the random seed. The same seed and options give the same claims, with the same version of NumPy "
        "(default: 0)",
    )
    parser.add_argument(
        "--era",
        choices=["icd9", "icd10"],
        help="the code sets to write (default: ICD-9 before 1 October 2015, and ICD-10 from then on)",
    )
    parser.add_argument(
        "--start-year",
        type=int,
        metavar="YEAR",
        help="the first of the three years (default: 2005, or 2017 with --era icd10)",
    )
    parser.add_argument(
        "--care",
        choices=["earlier", "current"],
        help="the kind of care. current adds the visits, clinics, Medicaid status, tests and refills that gem_rules: "
        "current reads, and needs ICD-10 in all three years. earlier gives the same people and events in any era "
        "(default: current when all three years are in ICD-10, and otherwise earlier)",
    )
    parser.add_argument(
        "--revascularized",
        type=float,
        metavar="SHARE",
        help="the share of people, from 0 to 1, who have a coronary bypass or angioplasty in the middle year, which "
        "can start an episode (default: 0.01)",
    )
    parser.add_argument(
        "--effects",
        choices=["multiplicative", "additive"],
        help="whether the effects of a patient's other conditions on episode cost multiply or add (default: "
        "multiplicative)",
    )
    parser.add_argument(
        "--comorbidity-strength",
        type=float,
        metavar="X",
        help="multiplies the effect of each of those conditions, from 0 to 2 (default: 1)",
    )
    parser.add_argument(
        "--physician-spread",
        type=float,
        metavar="SD",
        help="how much physicians differ in episode cost: the SD of the log of their cost factors, from 0 to 0.5 "
        "(default: 0.2)",
    )
    parser.add_argument(
        "--quality-spread",
        type=float,
        metavar="SD",
        help="how much practices differ in quality: the SD of their log odds of giving recommended care, from 0 to 1 "
        "(default: 0.4)",
    )
    parser.add_argument(
        "--cost-spread",
        type=float,
        metavar="SD",
        help="how much primary care practices differ in total cost: the SD of the log of their cost factors, from 0 to "
        "0.3 (default: 0.15)",
    )
    parser.add_argument(
        "--clinician-quality-spread",
        type=float,
        metavar="SD",
        help="how much the primary care clinicians of one practice differ in quality, on the scale of --quality-spread "
        "(default: 0)",
    )
    parser.add_argument(
        "--clinician-cost-spread",
        type=float,
        metavar="SD",
        help="how much the primary care clinicians of one practice differ in total cost, on the scale of --cost-spread "
        "(default: 0)",
    )
    parser.add_argument(
        "--sickness-spread",
        type=float,
        metavar="SD",
        help="how much primary care practices differ in how sick their patients are: the SD of the log of their "
        "factors on chronic illness, from 0 to 0.5 (default: 0.2)",
    )
    parser.add_argument(
        "--skew",
        action="store_true",
        default=None,
        help="make the data lopsided, to test performance. One tax identification number (TIN) bills a fifth of all "
        "lines, and one person has 50,000 extra lines. It needs at least 100,000 lines",
    )
    parser.add_argument(
        "--organizations",
        type=int,
        metavar="N",
        help="divide the TINs evenly into N organizations and one more part that is outside any organization (default: "
        "0)",
    )
    parser.add_argument(
        "--patient-list",
        action="store_true",
        default=None,
        help="also write a payer's list of patients, as the table attribution, for a build with gem_attribution: "
        "supplied. Like a real list, it differs in places from what the claims show",
    )


def run(arguments: argparse.Namespace) -> None:
    from physician_profiling.generator import SAMPLE, Options, generate

    given = {field.name: value for field in fields(Options) if (value := getattr(arguments, field.name)) is not None}
    fixed_by_sample = [name for name in given if name != "patient_list"]
    if arguments.sample and fixed_by_sample:
        flags = ", ".join("--" + name.replace("_", "-") for name in fixed_by_sample)
        raise UserError(f"--sample sets every option itself. Drop {flags}, or use --lines in place of --sample.")
    options = replace(SAMPLE, **given) if arguments.sample else Options(**given)
    result = generate(options, arguments.out, show_progress=True)
    rows = result.rows
    print(
        f"Wrote {rows['medical_claim']:,} medical lines and {rows['pharmacy_claim']:,} prescription fills "
        f"for {result.people:,} people to {arguments.out}."
    )
    if options.patient_list:
        print("To use the patient list, build with --vars '{gem_attribution: supplied}'.")
