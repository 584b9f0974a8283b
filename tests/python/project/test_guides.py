"""The tutorial and the how-to guides, run as they are written. The database guide's test is with the server's."""

import shutil

import deliveries
import duckdb
import openpyxl
from commands_support import Page
from guides import follow
from reading import write_only
from support import ROOT, Run


def results_in(folder, name="profiling.duckdb"):
    return Run(folder / name, 0, "")


def test_every_guide_is_followed_by_a_test():
    tests = "".join(path.read_text() for path in (ROOT / "tests/python").glob("*/test_*guide*.py"))
    pages = [*(ROOT / "docs/tutorial").iterdir(), *(ROOT / "docs/how-to").iterdir()]
    assert [page.name for page in pages if f'follow("{page.parent.name}/{page.name}"' not in tests] == []


def test_the_tutorial(tmp_path):
    followed = follow("tutorial/first-results.md", tmp_path, is_activated=False)

    # The first check, before the headings are mapped.
    assert followed.failed_commands == ["physician-profiling check extract"], followed.output
    assert "Synthetic" in Page(tmp_path / "report/index.html").text
    report = tmp_path / "reports/example"
    assert "Synthetic" not in Page(report / "index.html").text
    assert "Example Clinic North" in Page(report / "groups.html").text
    gaps = Page(report / "care-gaps/000000001.html").table("Patient")
    assert [row[:2] for row in gaps] == [["M001", "5"], ["M003", "1"]]
    assert results_in(tmp_path).value("select count(*) from gem_beneficiaries") > 1000


def write_feed(claims, folder):
    """Monthly CCLF files as CSV copies, a roster, and a list that gives each person the first practice they saw."""
    records = deliveries.cclf_records(claims)
    for rows in records.values():
        for row in rows:
            row["dgns_prcdr_icd_ind"] = "0"  # ICD-10
    write_only(folder, deliveries.cclf_copies(records))
    claims.table("eligibility").write_csv(str(folder / "eligibility.csv"))
    claims.sql("""
        select distinct on (person_id)
            person_id as BENE_MBI_ID, billing_tin as MASTER_ID, rendering_npi as NPI_USED, 1 as PCS_COUNT
        from lines
        where rendering_specialty_code in ('08', '11')
        order by person_id, claim_id, claim_line_number
    """).write_csv(str(folder / "P.A1234.ACO.QALR.2025Q3.D259999.T0300000_1-4.csv"))


def test_starting_from_cclf(tmp_path):
    claims = deliveries.common_claims(tmp_path / "generated", lines=30_000, start_year=2023)
    write_feed(claims, tmp_path / "cclf")

    followed = follow("how-to/start-from-cclf.md", tmp_path)

    assert followed.failed_commands == [], followed.output
    run = results_in(tmp_path, "aco.duckdb")
    (comparison,) = followed.queries
    assert {"same_group", "left_out"} <= {outcome for outcome, *_ in run.rows(comparison)}
    assert run.rows("select distinct decided_by from gem_attributions where specialty = 'primary_care'") == [
        ("supplied",)
    ]


def test_refreshing_each_month(tmp_path):
    followed = follow("how-to/refresh-each-month.md", tmp_path)

    assert followed.failed_commands == [], followed.output
    (history,) = followed.queries
    for name in ("plan.duckdb", "plan-backup.duckdb"):
        periods = {str(period_end) for _, period_end, *_ in results_in(tmp_path, name).rows(history)}
        assert periods == {"2024-09-30", "2025-09-30"}


def test_handing_out_reports(tmp_path, sample_run):
    shutil.copy(sample_run.database, tmp_path)

    followed = follow("how-to/hand-out-reports.md", tmp_path)

    assert followed.failed_commands == [], followed.output
    for reader, names_patients in {"team": True, "practice": True, "physician": True, "public": False}.items():
        text = "".join(page.read_text() for page in (tmp_path / "reports" / reader).rglob("*.html"))
        assert "Reading your report" in text
        assert ("P00000008" in text) == names_patients
    assert "gem_group_rates" in openpyxl.load_workbook(tmp_path / "tables/physician_profiling.xlsx").sheetnames


def test_answering_a_dispute(tmp_path, sample_run):
    shutil.copy(sample_run.database, tmp_path)

    followed = follow("how-to/answer-a-dispute.md", tmp_path)

    assert followed.failed_commands == [], followed.output
    denied, corrected, costs = map(results_in(tmp_path).rows, followed.queries)
    assert denied and corrected
    total = sample_run.value("select total_cost from gem_beneficiary_costs where person_id = 'P00000008'")
    assert sum(cost for *_, cost in costs) == total


def test_adding_a_measure(tmp_path):
    followed = follow("how-to/add-a-measure.md", tmp_path)

    assert followed.failed_commands == [], followed.output
    run = results_in(tmp_path, "trial.duckdb")
    (rates,) = followed.queries
    assert sum(numerator for _, _, numerator, *_ in run.rows(rates)) > 20
    assert run.value("select count(*) from gem_worklist where measure_id = 16") > 20

    met = {
        person
        for (person,) in run.rows("select person_id from gem_measure_results where measure_id = 16 and in_numerator")
    }
    counted = {person for (person,) in run.rows("select person_id from gem_measure_results where measure_id = 16")}
    vaccinated = duckdb.sql(f"""
        select coalesce(aliases.person_id, lines.person_id)
        from '{tmp_path}/trial/medical_claim.parquet' as lines
        left join '{tmp_path}/trial/person_crosswalk.parquet' as aliases on lines.person_id = aliases.alias_id
        where hcpcs_code = 'G0008' and year(claim_start_date) = 2025
    """).fetchall()
    assert met == counted & {person for (person,) in vaccinated}
