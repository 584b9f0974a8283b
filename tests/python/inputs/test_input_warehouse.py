"""Warehouse input, from another dbt project whose profile has no plugin of ours."""

import re
import shutil
from datetime import date
from decimal import Decimal

import duckdb
import pytest
import yaml
from reading import write_only
from support import ROOT, dbt

INPUT = ["standard", "desynpuf", "rif", "cclf", "input"]
BESIDES = [
    "normalized/stg_profiling__person_aliases.sql",
    "normalized/stg_profiling__attributions.sql",
    "lookups/stg_lookups__listed_services.sql",
    "lookups/_sources.yml",
]
CLAIMS_MODEL = """
    select
        unnest(['C1', 'C2']) as "Claim ID", 1.0 as claim_line_number, 77 as patient_id, 'Professional' as claim_type,
        unnest(['2006-01-05 00:00:00', '20060106']) as claim_start_date, cast(80.06 as float) as paid_amount,
        unnest([' 247 ', '']) as ms_drg_code, 'icd-10-cm' as diagnosis_code_type, null as admission_date,
        389 as diagnosis_code_1
"""
TABLES = """
    create schema main_profiling_codes;
    create schema "raw data";
    create table "raw data".Members as
        select '77' as person_id, timestamp '2006-01-01 08:00' as enrollment_start_date,
            'F' as gender, 1 as hospice_flag, 2 as dual_status_code, 'NA' as medicare_status_code;
    create table "raw data".bad_members as
        select unnest(['A', null]) as person_id, '31/31/2006' as enrollment_start_date, '1931-02-30' as birth_date,
            'full' as dual_status_code;
    create table "raw data".bad_claims as
        select 1.96661e14 as claim_id, 1.5 as claim_line_number, 'vet' as claim_type, 'abc' as paid_amount;
    create table "raw data".bad_duals as
        select '77' as person_id, '20060101' as enrollment_start_date, 'full' as dual_status_code;
    create table "raw data".groups as select '12' as tin, 1.5e0 as organization;
    create table "raw data".list as
        select 77 as patient_id, 12345678 as tin, unnest(['Primary Care', 'CARDIOLOGY', null]) as specialty,
            unnest([3, 0, null]) as visit_count, '20060101' as start_date, '9999999999' as npi;
    create table "raw data".bad_list as
        select '77' as person_id, unnest(['9.87654E+08', '']) as tin, 'surgery' as specialty, -1 as visit_count;
"""


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    """Runs dbt in a project that has our input models as a package, and reads them into tables."""
    folder = tmp_path_factory.mktemp("host")
    package = folder / "dbt_packages" / "physician_profiling"
    for part in [
        "macros",
        "models/docs",
        "tests/generic",
        "models/settings",
        *(f"models/staging/{name}" for name in INPUT),
    ]:
        if (ROOT / part).is_dir():
            shutil.copytree(ROOT / part, package / part)
    write_only(package, {f"models/staging/{path}": (ROOT / "models/staging" / path).read_text() for path in BESIDES})
    project = (ROOT / "dbt_project.yml").read_text()
    (package / "dbt_project.yml").write_text(
        re.sub(r".*end_run.*", "  []", project).replace("start_run()", "check_variables()")
    )
    files = {
        "profiles.yml": f"host: {{target: a, outputs: {{a: {{type: duckdb, path: '{folder}/profiling.duckdb'}}}}}}",
        "models/medical_claim.sql": CLAIMS_MODEL,
    }
    for name in ["eligibility", "medical_claim", "pharmacy_claim", "provider"]:
        macro = "input_table" if name == "provider" else "layout_table"
        files[f"models/read_{name}.sql"] = f"select * from {{{{ physician_profiling.{macro}('{name}') }}}}"
    write_only(folder, files)
    with duckdb.connect(folder / "profiling.duckdb") as connection:
        connection.execute(TABLES)

    def run(project_variables=None, **variables):
        settings = {"name": "host", "profile": "host", "flags": {"send_anonymous_usage_stats": False}}
        settings["vars"] = {"physician_profiling": project_variables or {}}
        (folder / "dbt_project.yml").write_text(yaml.dump(settings))
        return dbt(folder, "run", "--project-dir", folder, "--profiles-dir", folder, check=False, **variables)

    return run


def test_a_model_and_a_table_are_read_as_standard_tables(host):
    run = host(
        medical_claim_table="medical_claim",
        eligibility_table="raw data.members",
        attribution_table="raw data.list",
        gem_attribution="supplied",
        gem_rules="current",
    )
    assert run.returncode == 0, run.output
    query = "select person_id, tin, provider_id, start_date, specialty, visit_count from stg_profiling__attributions"
    assert run.rows(f"{query} order by visit_count") == [
        ("77", "012345678", None, date(2006, 1, 1), specialty, visits)
        for specialty, visits in [("cardiology", 0), ("primary_care", 3), ("primary_care", None)]
    ]
    assert "depends on the root project" not in run.output
    query = """select claim_id, claim_line_number, person_id, claim_type, claim_start_date, paid_amount, drg_code_type,
               drg_code, diagnosis_code_type, diagnosis_code_25 from read_medical_claim order by 1"""
    assert run.rows(query) == [
        ("C1", 1, "77", "professional", date(2006, 1, 5), Decimal("80.06"), "ms-drg", "247", "icd10", None),
        ("C2", 1, "77", "professional", date(2006, 1, 6), Decimal("80.06"), None, None, "icd10", None),
    ]
    query = "select enrollment_start_date, gender, hospice_flag, source_file from read_eligibility"
    assert run.rows(query) == [(date(2006, 1, 1), "female", True, "raw data.members")]
    assert run.rows("select ndc_code from read_pharmacy_claim union all select taxonomy_code from read_provider") == []
    assert run.rows("select check_name, row_count from stg_profiling__input_notes") == [("icd_read_as_number", 2)]
    query = "select column_name from stg_profiling__input_columns where table_name = 'eligibility' order by 1"
    supplied = ["dual_status_code", "enrollment_start_date", "gender", "hospice_flag", "medicare_status_code"]
    assert [name for (name,) in run.rows(query)] == [*supplied, "person_id"]
    assert run.rows("select dual_status_code, medicare_status_code from read_eligibility") == [("02", None)]


def test_no_unwanted_list_risk_column_or_organization_stops_a_build(host):
    run = host(
        medical_claim_table="medical_claim",
        eligibility_table="raw data.bad_duals",
        attribution_table="no_such_model",
        medical_group_table="raw data.groups",
    )
    assert run.returncode == 0, run.output
    assert run.rows("from stg_profiling__attributions") == []
    assert run.rows("select dual_status_code from read_eligibility") == [(None,)]
    message = run.value("select message from stg_profiling__input_notes where table_name = 'attribution'")
    assert "no_such_model is a patient list" in message and "set gem_attribution to supplied" in message


def test_all_problems_of_all_tables_come_together(host):
    run = host(
        medical_claim_table="raw data.bad_claims",
        eligibility_table="raw data.bad_members",
        provider_table="no.such",
        attribution_table="raw data.bad_list",
        gem_attribution="supplied",
        gem_rules="current",
    )
    assert run.returncode != 0
    for expected in [
        "bad_members, column person_id: 1 row with no value",
        'bad_members, column enrollment_start_date: 2 rows (such as "31/31/2006") with a value that is not a date',
        "bad_members, column birth_date: 2 rows with a value that is not a date",
        'bad_members, column dual_status_code: 2 rows (such as "full") with a value other than 00, 01, 02',
        "bad_claims: lacks required columns of medical_claim: person_id, claim_start_date.",
        "stored as double, which loses digits",
        'column claim_line_number: 1 row (such as "1.5") with a value that is not a whole number',
        'column claim_type: 1 row (such as "vet") with a value other than professional, institutional, dme',
        'column paid_amount: 1 row (such as "abc") with a value that is not an amount',
        "provider_table is no.such, which is not a table or view",
        "bad_list, column tin: 1 row with no value",
        "bad_list, column tin: 1 row in scientific notation",
        'bad_list, column specialty: 2 rows (such as "surgery") with a value other than primary_care, cardiology',
        'bad_list, column visit_count: 2 rows (such as "-1") with a value that is not a whole number from 0 to',
    ]:
        assert expected in run.output
    assert "1931" not in run.output and "87654" not in run.output


def test_a_misspelt_variable_under_our_name_is_refused(host):
    run = host(project_variables={"gem_measurment_year": 2006}, cad_rate=1, unrelated=2)
    assert run.returncode != 0
    assert "gem_measurment_year is not a variable of this project" in run.output
    assert "physician_profiling has no variable cad_rate, and ignores it" in run.output
    assert "unrelated" not in run.output


def test_a_name_cannot_carry_sql(host):
    run = host(medical_claim_table='main.x"; drop table y; --', eligibility_table="raw data.members")
    assert run.returncode != 0
    assert "Allowed: the name of a dbt model, package:model, schema.table" in run.output
