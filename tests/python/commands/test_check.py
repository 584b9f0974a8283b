"""`physician-profiling check`, held to what the files were made to have and lack."""

import re
import shutil
from datetime import date

import duckdb
import pytest
from reading import ELIGIBILITY, claims_csv, write
from support import ROOT, SHARED, needs_shared

from physician_profiling import check
from physician_profiling.check.contents import survey
from physician_profiling.check.measures import Measure, numbers_of
from physician_profiling.check.months import LINE_DATES, count_months
from physician_profiling.cli import main
from physician_profiling.inputs.layouts import tables
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import open_folder
from physician_profiling.period import month_end


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Gives the exit code, the output on one line, and the answer for each result."""
    monkeypatch.chdir(tmp_path)

    def run_check(*arguments):
        code = main(["check", *map(str, arguments)])
        printed = "".join(capsys.readouterr())
        answers = {title: answer for answer, title in re.findall(r"^(Yes|No|Partly) {1,5}([A-Z].*)", printed, re.M)}
        return code, " ".join(printed.split()), answers

    return run_check


def sample_with(folder, table, query):
    shutil.copytree(ROOT / "sample", folder)
    duckdb.sql(query.format(f"'{ROOT}/sample/{table}.parquet'")).write_parquet(str(folder / f"{table}.parquet"))
    return folder


def test_the_sample_gives_everything_and_nothing_is_written(run, tmp_path):
    code, told, answers = run(ROOT / "sample")
    assert (code, list(answers.values())) == (0, ["Yes"] * 10)
    assert "Layout: standard" in told
    assert "The worklists of patients to contact will have names and phones." in told
    assert "medical_claim medical_claim.parquet 260,000 2005-01-01 to 2007-12-31" in told
    assert "a rate but no comparison for measure 12 (36 of 120 months)." in told
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("table", "query", "changed", "remedy"),
    [
        (
            "medical_claim",
            "select * exclude (billing_tin) from {}",
            "No Yes Yes Yes No No No Yes Yes No",
            "Supply billing_tin",
        ),
        (
            "eligibility",
            "select * replace (null as birth_date) from {}",
            "Yes No No Partly Yes Yes Partly No No No",
            "Supply birth_date",
        ),
        (
            "eligibility",
            "select * replace ('commercial' as payer_type) from {}",
            "No No No No No No No Yes Yes Yes",
            "Set gem_payers",
        ),
        (
            "pharmacy_claim",
            "select * replace ('1' as ndc_code) from {}",
            "Yes Yes No Yes Yes Yes Yes Yes Yes Yes",
            "National Drug Code (NDC) directory",
        ),
        (
            "medical_claim",
            "from {} where year(claim_start_date) = 2007",
            "Partly Partly Yes Partly Partly Partly Partly No No No",
            "Of the 24 months from 2006-01, 12 lack medical claims",
        ),
    ],
)
def test_what_is_missing_is_named_with_what_would_unlock_it(run, tmp_path, table, query, changed, remedy):
    code, told, answers = run(sample_with(tmp_path / "in", table, query))
    assert (code, " ".join(answers.values())) == (0, changed)
    assert remedy in told


def test_claims_that_end_early_are_said_to(run, tmp_path):
    folder = sample_with(tmp_path / "in", "medical_claim", "from {} where claim_start_date < '2007-10-01'")
    told = run(folder, "--vars", "{gem_measurement_year: 2007}")[1]
    assert "The claims end in 2007-09, before the measurement year does" in told
    assert "no comparison for measure 2 (9 of 12 months), 3 " in told


def test_the_measures_named_are_those_of_the_rules(run, tmp_path):
    later = (
        "select * replace (claim_start_date + 6574 as claim_start_date) from {} where claim_start_date < '2007-10-01'"
    )
    folder = sample_with(tmp_path / "in", "medical_claim", later)
    told = run(folder, "--vars", "{gem_measurement_year: 2025}")[1]
    assert "Quality measures 1 to 6 and 12 " in told and "Quality measures 7 to 11, which use pharmacy claims" in told
    assert "follow-up in measure 7, 8 or 10 runs" in told
    told = run(folder, "--vars", "{gem_measurement_year: 2025, gem_rules: current}")[1]
    assert (
        "Quality measures 1, 3, 4, 12 and 13 " in told
        and "Quality measures 8, 10, 11, 14 and 15, which use pharmacy claims" in told
    )
    assert "follow-up in measure 8 or 10 runs" in told


def test_it_takes_the_builds_variables(run):
    _, told, answers = run(ROOT / "sample", "--vars", "{cad_identification_months: 24, cad_risk_model: refit}")
    assert "in the 24 months from 2005-01-01" in told
    assert answers["CAD episodes, with observed and expected cost"] == "Partly"
    assert run(ROOT / "sample", "--vars", "{input_layout: x}")[1].endswith("auto, standard, cclf, desynpuf, rif.")


def test_faults_come_with_the_tables_found_and_a_failing_exit_code(run, tmp_path):
    code, told, answers = run(write(tmp_path, {"medical_claim.csv": claims_csv(paid_amount=["1", "abc"])}))
    assert (code, answers) == (1, {})
    assert "eligibility eligibility.csv" in told
    assert 'column paid_amount: 1 row (such as "abc") with a value that is not an amount. See row 3.' in told


def test_large_text_is_read_only_at_its_top_unless_asked(run, tmp_path, monkeypatch):
    monkeypatch.setattr(check, "WHOLE_BELOW_BYTES", 0)
    monkeypatch.setattr(check, "TOP_ROWS", 0)
    folder = write(tmp_path, {"medical_claim.csv": claims_csv(paid_amount=["1"] * 1000 + ["abc"])})
    code, told, _ = run(folder)
    assert (code, "only the top of each was read" in told) == (0, True)
    assert "lack medical claims" not in told
    assert run(folder, "--all")[0] == 1


@needs_shared
def test_desynpuf_lacks_specialties_and_drug_names(run):
    _, told, answers = run(SHARED / "claims" / "desynpuf" / "sample1_500")
    # CMS's 2010 claims dwindle, so the year is 2009, and CAD lacks the year before its triggers of 2008.
    assert " ".join(answers.values()) == "No Yes No Yes No No No Partly Partly Partly"
    assert "Supply first_name, last_name and phone in eligibility." in told
    assert "The measurement year is 2009" in told
    assert "a provider table, or CMS's NPPES file" in told


def test_cclf_is_enrolled_by_its_deliveries_and_research_files_by_their_months():
    """Only the columns that the count reads."""
    with duckdb.connect() as connection:
        monthly = [f"'3' as buy_in_{n}, '{int(n > 9)}' as hmo_{n}, 'N' as part_c_contract_{n}" for n in range(1, 13)]
        connection.execute(f"""
            create table medical_claim as select {", ".join(f"date '2020-12-15' as {name}" for name in LINE_DATES)};
            create table rif_beneficiary as select 2020 as bene_enrollmt_ref_yr, {", ".join(monthly)};
            create table cclf_beneficiary as
            select 'P1' as bene_mbi_id, '3' as bene_entlmt_buyin_ind, null as file_name, *
            from (values (date '2020-01-10', 'a.zc8y20'), ('2020-06-10', 'b.zc8y20'), ('2020-08-10', 'c.zc8r19'))
                as deliveries (delivery_date, source_file)
        """)
        for name, expected in [("rif_beneficiary", [*range(1, 10)]), ("cclf_beneficiary", [1, 2, 3, 6])]:
            months = count_months(connection, [tables()["medical_claim"], tables()[name]], counts_managed_care=False)
            assert months.enrolled == {date(2020, month, 1): 1 for month in expected}


def test_three_or_more_measures_in_a_row_are_named_as_a_range():
    measures = [Measure(number, 12, needs_drugs=False, has_own_window=False) for number in (13, 1, 2, 3, 5, 12)]
    assert numbers_of(measures) == "1 to 3, 5, 12 and 13"


def monthly_claims(counts, first=date(2020, 1, 1)):
    """A medical_claim file with so many lines in each successive month."""
    days = [str(month_end(first, step)) for step, count in enumerate(counts) for _ in range(count)]
    return claims_csv(claim_start_date=days, claim_id=[f"C{number}" for number in range(len(days))])


def folder_of(folder, counts, **files):
    files = {"eligibility": "person_id,enrollment_start_date\nP1,2020-01-01\n"} | files
    return write(
        folder, {f"{name}.csv": text for name, text in (files | {"medical_claim": monthly_claims(counts)}).items()}
    )


def test_the_periods_that_the_files_support_are_named(run, tmp_path):
    # January 2020 to May 2023, of which April and May are thin.
    code, told, _ = run(folder_of(tmp_path, [100] * 39 + [30, 5]), "--vars", "{gem_period_end: latest}")
    assert code == 0
    assert "The default 2022-12-31 latest, which leaves 3 months for late claims 2023-02-28 " in told
    assert "in all 12 months 2020-12-31 to 2023-05-31 " in told and "risk adjustment 2021-12-31 to 2023-05-31 " in told
    # Nearly three fifths of the months have 31 days, so theirs is the median rate.
    assert "are thin: 2023-04 to 2023-05. In 2023-05 the files have 5 lines, where about 100 would be usual." in told
    assert "the period is 2022-03-01 to 2023-02-28." in told and "the build will warn" not in told
    assert (
        "--periods 3 would fill the history of results with the periods that end on "
        "2021-02-28, 2022-02-28 and 2023-02-28" in told
    )
    assert (
        "period is the 12 months to February 2023. Coronary artery disease (CAD) episodes start with a "
        "revascularization in the 12 months from 2021-03-01"
    ) in told


@pytest.mark.parametrize(
    ("counts", "variables", "expected"),
    [
        ([100] * 23 + [20], "{}", "2020-01-01 to 2020-12-31"),  # A week of December does not change the year.
        ([100] * 23 + [70], "{}", "2021-01-01 to 2021-12-31"),
        ([10] * 23 + [1], "{}", "2021-01-01 to 2021-12-31"),  # In so small a file, that may be chance.
        ([100] * 11 + [20], "{}", "2020-01-01 to 2020-12-31"),
        ([100] * 23 + [20], "{gem_period_end: latest, gem_runout_months: 0}", "2020-12-01 to 2021-11-30"),
        ([100] * 20 + [0, 0, 1, 1], "{gem_period_end: latest}", "2020-06-01 to 2021-05-31"),
        ([1] * 62, "{gem_period_end: 2025-02-28, gem_years_back: 1}", "2023-03-01 to 2024-02-29"),
    ],
)
def test_the_period_is_chosen_by_rule_p1(run, tmp_path, counts, variables, expected):
    assert f"the period is {expected}." in run(folder_of(tmp_path, counts), "--vars", variables)[1]


def test_the_months_are_counted_as_the_build_counts_them(sample_run):
    with duckdb.connect() as connection, open_folder(connection, ROOT / "sample", "input", Options()) as reading:
        reading.publish({})
        months = survey(connection, "input", reading.matches, counts_managed_care=False).months
    built = sample_run.rows("select month_end, line_count, medical_days, runout_months from int_claims__months")
    assert len(built) == len(months.lines) == 36
    for end, lines, days, runout in built:
        month = end.replace(day=1)
        assert (months.enrolled[month] * end.day, months.runout_after(month)) == (days, runout)
        # The build sets aside about a twentieth of the lines.
        assert 0.9 * months.lines[month] < lines <= months.lines[month]


@pytest.mark.parametrize(
    ("later_span", "variables", "expected"),
    [
        ("false,true,", "", "2021-11-30"),
        ("true,true,", "", "2021-06-30"),
        (",,Medicare Advantage", "", "2021-06-30"),
        ("false,false,", "", "2021-06-30"),
        ("true,true,", ", managed_care: include", "2021-11-30"),
    ],
)
def test_latest_needs_medical_enrollment_outside_managed_care(run, tmp_path, later_span, variables, expected):
    spans = (
        "person_id,enrollment_start_date,enrollment_end_date,managed_care_flag,medical_benefit,payer_type\n"
        f"P1,2020-01-01,2021-06-30,,,\nP1,2021-07-01,,{later_span}\n"
    )
    folder = folder_of(tmp_path, [10] * 26, eligibility=spans)
    assert f"for late claims {expected} " in run(folder, "--vars", f"{{gem_period_end: latest{variables}}}")[1]


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ("gem_period_end: 2021-02-27", 'gem_period_end is "2021-02-27". Allowed: the last day of a month'),
        ("gem_period_end: 20210228", "Allowed: the last day of a month"),
        ("gem_period_end: latest, gem_measurement_year: 2020", "but gem_measurement_year is 2020"),
        ("gem_runout_months: 25", "Allowed: a whole number from 0 to 24."),
        ("gem_years_back: -1", "Allowed: a whole number from 0 to 50."),
        ("gem_attribution: Supplied", "Allowed: claims, supplied."),
        (
            "gem_period_end: 2021-03-31",
            "would stop: gem_period_end is 2021-03-31, but the medical claims run from 2020-01",
        ),
        ("gem_period_end: 2019-12-31", "would stop: gem_period_end is 2019-12-31"),
        ("gem_period_end: latest, gem_runout_months: 14", "would stop: gem_period_end is latest, but no month"),
        ("gem_years_back: 1", "would stop: gem_years_back is 1, so the period would begin on 2019-01-01"),
    ],
)
def test_a_period_that_a_build_would_refuse_is_refused(run, tmp_path, variables, cause):
    code, told, answers = run(folder_of(tmp_path, [5] * 14), "--vars", f"{{{variables}}}")
    assert (code, answers) == (1, {}) and cause in told


def test_claims_with_no_date_have_no_period(run, tmp_path):
    folder = write(tmp_path, {"medical_claim.csv": claims_csv(claim_start_date=[""])})
    assert "None, because no medical claim has a date." in run(folder)[1]
    assert run(folder, "--vars", "{gem_period_end: latest}")[0] == 1


LIST = """person_id,tin,specialty,start_date,end_date
P1,12-3456789,,2021-01-01,2021-12-31
P2,123456789,,2021-12-31,
P3,2,,2021-01-01,2021-12-30
P1,3,cardiology,2022-01-01,
"""


def test_a_supplied_list_is_judged_on_the_periods_last_day(run, tmp_path):
    folder = folder_of(tmp_path, [5] * 24, attribution=LIST)
    code, told, answers = run(folder, "--vars", "{gem_attribution: supplied}")
    assert code == 0 and "Primary care 3 2 2 1 1 Cardiology 1 0 0 0 0 Nobody will be attributed in cardiology" in told
    assert (
        "cannot add an earlier period to the history of results. The patient list has no row in force on 2020-12-31."
        in told
    )
    # The claims have no TIN, which only their own attribution needs.
    groups = "Medical groups, and each person's attribution"
    assert (answers[groups], run(folder)[2][groups]) == ("Partly", "No")
    assert answers["Quality and total cost by clinician"] == "Partly" and "Only the list's provider_id can" in told
    code, told, _ = run(folder, "--vars", "{gem_attribution: supplied, gem_years_back: 1}")
    assert code == 1 and "would stop: No row of the patient list is in force on 2020-12-31" in told


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("P2,000000000,,", "1 row whose tin (MASTER_ID in an assignment list) is a placeholder"),
        ("P2,1,2020-02-01,2020-01-31", "end_date, 2020-01-31, is before its start_date"),
    ],
)
def test_a_faulty_list_stops_only_a_build_that_uses_it(run, tmp_path, row, cause):
    folder = folder_of(tmp_path, [5] * 12, attribution=f"person_id,tin,start_date,end_date\nP1,1,,\n{row}\n")
    code, told, _ = run(folder, "--vars", "{gem_attribution: supplied}")
    assert code == 1 and cause in told
    code, told, _ = run(folder)
    assert code == 0 and "Not read: attribution.csv is a patient list." in told


def test_an_assignment_list_report_is_a_list_for_its_own_months(run, tmp_path):
    report = {"P.A1234.ACO.AALR.Y2020_1-4": "BENE_MBI_ID,MASTER_ID,NPI_USED,PCS_COUNT\nP1,1,11,2\nP1,2,22,1\n"}
    code, told, _ = run(folder_of(tmp_path, [5] * 12, **report), "--vars", "{gem_attribution: supplied}")
    assert code == 0 and "Primary care 2 2 1 1 2 " in told


def test_a_list_of_strangers_gives_no_groups(run, tmp_path):
    folder = folder_of(tmp_path, [5] * 12, attribution="person_id,tin\nX1,1\n")
    _, told, answers = run(folder, "--vars", "{gem_attribution: supplied}")
    assert answers["Quality and total cost by group"] == "No" and "Nobody on the patient list is in the" in told
    write(folder, {"person_crosswalk.csv": "alias_id,person_id\nX1,P1\n", "eligibility.csv": ELIGIBILITY})
    assert "Nobody on the patient list" not in run(folder, "--vars", "{gem_attribution: supplied}")[1]


def test_organizations_are_counted_with_the_tins_that_have_claims(run, tmp_path):
    groups = "tin,organization\n00-0000001,North\n2,North\n3,North\n3,South\n4,South\n5,\n"
    told = run(write(tmp_path, {"medical_claim.csv": claims_csv(billing_tin=["1", "3"]), "medical_group.csv": groups}))[
        1
    ]
    assert "North 2 1 South 1 0 North shares 1 TIN with another organization." in told
    assert "South will have no results" in told and "North will have no results" not in told
