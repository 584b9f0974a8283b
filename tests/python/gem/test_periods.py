"""Any twelve months, with a supplied list, organizations and two payers, against calculations from the input."""

import duckdb
import pytest
from monthly import PERIOD_ENDS, SOLO_PROVIDER, SOLO_TIN, VARIABLES
from support import build

PERIOD_END = PERIOD_ENDS[-1]


@pytest.fixture(scope="module")
def input_dir(monthly_run):
    return monthly_run.database.with_name("input")


def test_moving_every_date_by_a_year_changes_no_result(tmp_path, monthly_run, input_dir):
    """Back a year, so that no month that is read gains a leap day."""
    (tmp_path / "input").mkdir()
    for path in input_dir.glob("*.parquet"):
        table = duckdb.read_parquet(str(path))
        columns = [
            f"({name} - interval 1 year)::date as {name}" if data_type == "DATE" else name
            for name, data_type in zip(table.columns, table.types, strict=True)
        ]
        table.project(", ".join(columns)).write_parquet(str(tmp_path / "input" / path.name))
    variables = VARIABLES | {"input_dir": tmp_path / "input", "gem_period_end": "2006-09-30"}
    moved = build(tmp_path, "--selector", "first_period", "--exclude-resource-type", "test", **variables)
    for model in ("int_gem__period_scorecards", "int_gem__group_rates", "int_gem__period_patients"):
        assert moved.rows(f"from {model} order by all") == monthly_run.rows(f"from {model} order by all") != []


def test_every_result_of_a_group_or_provider_has_the_periods_end(monthly_run):
    having = "select table_name from duckdb_columns() where schema_name = 'main' and column_name in"
    of_subjects = {
        name for (name,) in monthly_run.rows(f"{having} ('tin', 'provider_id', 'subject_id', 'organization')")
    }
    of_people = {name for (name,) in monthly_run.rows(f"{having} ('person_id')")}
    results = {name for name in of_subjects - of_people if name.startswith(("gem_", "cad_"))}
    assert len(results) > 20
    for name in results:
        assert str(monthly_run.value(f"select max(period_end) from {name}")) == PERIOD_END, name


def test_the_list_decides_primary_care_and_the_claims_the_rest(monthly_run, input_dir):
    listed = monthly_run.rows(
        f"""
        with in_force as (
            select coalesce(crosswalk.person_id, list_rows.person_id) as person_id, min(tin) as tin
            from '{input_dir / "attribution.parquet"}' as list_rows
            left join person_aliases as crosswalk on list_rows.person_id = alias_id
            where coalesce(year(start_date), 2007) = 2007
            group by 1
        )
        select person_id, tin, is_eligible from in_force left join gem_beneficiaries using (person_id)
        """
    )
    attributed = monthly_run.rows("select person_id, tin from gem_attributions where specialty = 'primary_care'")
    assert sorted(attributed) == sorted((person, tin) for person, tin, is_eligible in listed if is_eligible)
    left_out = monthly_run.value("select sum(row_count) from input_quality where check_name = 'gem_list_left_out'")
    assert left_out == len(listed) - len(attributed) > 0
    decisions = "select distinct specialty = 'primary_care', decided_by = 'supplied' from gem_attributions"
    assert sorted(monthly_run.rows(decisions)) == [(False, False), (True, True)]
    assert monthly_run.rows("select distinct provider_id from gem_attributions where tin = ?", SOLO_TIN) == [
        (SOLO_PROVIDER,)
    ]


def test_each_payers_expected_cost_is_its_observed_cost(monthly_run):
    """Least squares gives that to any set of people with a term of their own, before the floor."""
    means = (
        "select payer_type, payer_term, avg(risk_score) / avg(observed_cost) from gem_beneficiary_costs group by all"
    )
    assert sorted(monthly_run.rows(means)) == [
        ("commercial", "payer_commercial", pytest.approx(1)),
        ("medicare", None, pytest.approx(1)),
    ]


def test_an_organization_counts_each_patient_once(sample_run):
    patients = """
        select organization, count(distinct person_id), count(*) > count(distinct person_id)
        from gem_attributions inner join group_organizations using (tin) group by 1 order by 1
    """
    scorecards = "select organization, patients, true from gem_organization_scorecards order by 1"
    assert sample_run.rows(scorecards) == sample_run.rows(patients)

    results = """
        select organization, count(distinct person_id), count(distinct person_id) filter (where in_numerator)
        from gem_beneficiary_measures
        inner join group_organizations using (tin) inner join gem_measure_results using (person_id, measure_id)
        where measure_id = 6 and in_denominator group by 1 order by 1
    """
    rates = "select organization, denominator, numerator from gem_organization_rates where measure_id = 6 order by 1"
    assert sample_run.rows(rates) == sample_run.rows(results)


def test_an_organizations_peer_rate_is_that_of_the_other_attributed_patients(sample_run):
    outside = """
        with answered as (
            select person_id, organization from gem_beneficiary_measures left join group_organizations using (tin)
            where measure_id = 6
        )
        select avg(in_numerator::int) from gem_measure_results
        where
            measure_id = 6 and in_denominator and person_id in (select person_id from answered)
            and person_id not in (select person_id from answered where organization = ?)
    """
    rates = sample_run.rows("select organization, peer_rate from gem_organization_rates where measure_id = 6")
    assert len(rates) > 1
    for organization, peer_rate in rates:
        assert peer_rate == pytest.approx(sample_run.value(outside, organization))


def test_an_organizations_cost_is_its_primary_care_patients_against_everyone_elses(sample_run):
    patients = sample_run.rows("""
        select organization, observed_cost, observed_admissions, expected_admissions
        from gem_attributions inner join gem_beneficiary_costs using (person_id)
        left join group_organizations using (tin)
        where specialty = 'primary_care'
    """)
    costs = sample_run.rows(
        "select organization, observed_per_patient, others_admissions_ratio from gem_organization_costs"
    )
    assert len(costs) > 1
    for organization, per_patient, others_ratio in costs:
        own = [cost for name, cost, _, _ in patients if name == organization]
        others = [row for row in patients if row[0] != organization]
        assert per_patient == pytest.approx(sum(own) / len(own))
        assert others_ratio == pytest.approx(sum(row[2] for row in others) / sum(row[3] for row in others))
