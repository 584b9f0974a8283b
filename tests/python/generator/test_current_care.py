"""Today's care, checked from the files alone. Measures 13 to 15 are worked out here, apart from the project's SQL."""

import json

import numpy as np
import pandas as pd
import pytest
from generated_files import contents, generated, run_command
from support import ROOT

TODAY = {"era": "icd10", "start_year": 2023}

# People covered throughout, and whether each meets a measure in 2025. Ages and the rarer exclusions are left out.
MEASURES = """
    with covered as (
        select person_id as person from eligibility
        where enrollment_start_date = '2023-01-01' and enrollment_end_date = '2025-12-31' and pharmacy_benefit
    ),
    diagnosed as (
        select person, bool_or(diagnosis_code_1 similar to 'E1[01].*') as has_diabetes
        from lines where year(claim_start_date) >= 2024 and place_of_service_code is distinct from '81'
            and diagnosis_code_1 similar to '(E1[01]|I25).*'
        group by 1
    ),
    tests as (
        select person, hcpcs_code, claim_start_date as day from lines
        where year(claim_start_date) = 2025 and hcpcs_code in ('80048', '80053', '82565', '82043', '82570')
    ),
    evaluated as (
        select albumin.person from tests albumin join tests creatinine using (person)
        where albumin.hcpcs_code = '82043' and creatinine.hcpcs_code = '82570'
            and abs(albumin.day - creatinine.day) <= 4
        intersect select person from tests where hcpcs_code in ('80048', '80053', '82565')
    ),
    class_fills as (
        select person, days_supply, dispensing_date - date '2025-01-01' as day, case
            when generic_name similar to '.*(pril|sartan).*' and generic_name not like '%sacubitril%' then 'ace_arb'
            when generic_name similar to '.*vastatin.*' then 'statin'
            when generic_name similar to '.*(metformin|glipizide|glitazone|gliptin|gliflozin|glutide).*' then 'diabetes'
        end as class
        from fills join drugs on product_code = ndc_code[:9]
        where year(dispensing_date) = 2025 and class is not null
    ),
    -- As in any queue, the supply lasts until the latest of each fill's day plus all the supply from then on.
    queued as (
        select *, day + sum(days_supply) over (partition by person, class order by day desc) as runs_out
        from class_fills
    ),
    classes as (
        select person, (sum(days_supply) - greatest(max(runs_out) - 365, 0)) / (365 - min(day)) >= 0.8 as is_met
        from queued group by person, class having count(*) >= 2 and 365 - min(day) >= 91
    ),
    results as (
        select 13 as measure, person, person in (from evaluated) as is_met from diagnosed where has_diabetes
        union all
        select 14, person, person in (select person from class_fills where class = 'statin') from diagnosed
        union all
        select 15, person, bool_and(is_met) from classes group by person
    )
    select measure, tin, is_met::int as is_met
    from results join covered using (person) join patients on person = person_id
"""


def with_truth(path, **options):
    """Adds `patients`, `practices` (each primary care group's truth), and the project's names for `drugs`."""
    folder = generated(path, **TODAY | options)
    effects = json.loads((path / ".truth" / "effects.json").read_text())
    names = ["practice_kinds", "quality_effects", "cost_factors", "sickness_factors"]
    folder.connection.register(
        "practices", pd.DataFrame({name: effects[name] for name in names}).reset_index(names="tin")
    )
    folder.connection.read_json(str(path / ".truth" / "patients.json")).create("patients")
    products, drugs = (
        folder.connection.read_csv(str(ROOT / "seeds" / "claims" / f"claims__{name}.csv"), all_varchar=True)
        for name in ("drug_products", "drugs")
    )
    products.join(drugs, "drug_id").create("drugs")
    return folder


def measure_results(folder):
    results = folder.connection.sql(f"from ({MEASURES}) join practices using (tin)").df()
    return dict(list(results.groupby("measure")))


def slope(outcome, factor):
    """By least squares, with its standard error."""
    (gradient, _), covariance = np.polyfit(factor, outcome, 1, cov=True)
    return gradient, covariance[0, 0] ** 0.5


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """The claims of the fixture current_run, with a patient list."""
    return with_truth(tmp_path_factory.mktemp("small"), lines=200_000, seed=1, patient_list=True, organizations=2)


@pytest.fixture(scope="module")
def alike_in_quality(tmp_path_factory):
    path = tmp_path_factory.mktemp("alike")
    return with_truth(path, lines=800_000, quality_spread=0, cost_spread=0.3, sickness_spread=0.5)


@pytest.mark.parametrize(
    ("options", "is_current"),
    [
        ("--era icd10", True),
        ("--start-year 2016", True),
        ("--start-year 2015", False),
        ("--era icd9 --start-year 2020", False),
        ("--era icd10 --care earlier", False),
    ],
)
def test_care_is_current_when_all_three_years_are_in_icd10(tmp_path, options, is_current):
    run_command("--lines", 1, "--out", tmp_path, *options.split())
    tables, _ = contents(tmp_path)
    assert len(tables["medical_claim"]) == 1
    assert ("dual_status_code" in tables["eligibility"].column_names) == is_current


def test_the_seed_decides_the_claims_whatever_the_list(tmp_path):
    plain = generated(tmp_path / "plain", lines=5000, **TODAY)
    listed = generated(tmp_path / "listed", lines=5000, patient_list=True, **TODAY)
    assert contents(plain.path) == contents(listed.path)


def test_each_kind_of_practice_has_patients_and_bills_in_its_own_way(small):
    assert small.rows("""
        select practice_kinds, list(distinct coalesce(bill_type_code[:2], claim_type)), bool_and(billing_tin is null),
            bool_or(rendering_npi is null), list(distinct revenue_center_code)
        from lines join patients on patients.person_id = person join practices using (tin)
        where coalesce(billing_tin, facility_npi) = tin and hcpcs_code similar to '9921.|G0467'
        group by 1 having count(distinct person) >= 30 order by 1
    """) == [
        ("critical_access_hospital", ["85"], False, False, ["0983"]),
        ("group", ["professional"], False, False, [None]),
        ("health_center", ["77"], False, True, ["0521"]),
        ("nurse_practice", ["professional"], False, False, [None]),
        ("rural_clinic", ["71"], False, True, ["0521"]),
        ("rural_clinic_without_tin", ["71"], True, True, ["0521"]),
        ("solo", ["professional"], False, False, [None]),
    ]


def test_solo_practices_have_one_provider_and_nurse_practices_no_physician(small):
    staff = """
        select distinct count(distinct rendering_npi), list_sort(list(distinct rendering_specialty_code))
        from lines join practices on billing_tin = tin where practice_kinds = ? group by tin
    """
    assert {providers for providers, _ in small.rows(staff, "solo")} == {1}
    assert small.rows(staff, "nurse_practice") == [(2, ["50"])]


def test_there_are_visits_that_only_current_rules_count_and_some_that_they_do_not(small):
    visits = set(small.rows("select distinct hcpcs_code, place_of_service_code from lines"))
    assert {("G0439", "11"), ("99397", "11"), ("99442", "02"), ("99213", "02")} <= visits
    assert {("99213", "20"), ("99213", "17")} <= visits
    assert small.value("""
        select max(visits) from (
            select count(distinct claim_start_date) as visits from lines
            where hcpcs_code similar to 'G043[89]|G0402|9939.' and year(claim_start_date) = 2023 group by person)
    """) == 1  # fmt: skip


def test_the_list_and_the_groups_name_a_clinic_with_no_tin_by_its_npi(small):
    npi = small.value("select distinct facility_npi from lines where billing_tin is null")
    listed = small.value(
        "select count(*) from read_parquet(?) where tin = ?", str(small.path / "attribution.parquet"), npi
    )
    assert listed > 100
    assert small.value("select group_name from medical_group where tin = ?", npi).startswith("Rural clinic")


def test_skew_still_makes_one_large_tin_and_one_large_person(tmp_path):
    skewed = generated(tmp_path, lines=200_000, skew=True, **TODAY)
    largest = "select count(*) from lines group by {} order by 1 desc limit 1"
    assert skewed.value(largest.format("person_id")) == pytest.approx(50_000 * 1.045, rel=0.03)  # with rebills
    assert skewed.value(largest.format("billing_tin")) == pytest.approx(40_000, rel=0.12)


def test_entitlement_agrees_with_age_buy_in_and_dialysis(small):
    assert small.rows("""
        select
            bool_and((original_reason_entitlement_code = '0')
                = (medicare_start_date >= date_trunc('month', birth_date) + interval 65 year)),
            bool_and((medicare_status_code in ('10', '11'))
                = (enrollment_start_date + 1 >= date_trunc('month', birth_date) + interval 65 year)),
            bool_and((dual_status_code is not null) = (buy_in_code = 'C')) filter (medical_benefit),
            bool_and(medicare_status_code in ('11', '21', '31'))
                filter (person_id in (select person from lines where hcpcs_code = '90999')),
            bool_or(original_reason_entitlement_code = '1' and birth_date < '1950-01-01'),
            count(distinct dual_status_code),
            avg(long_term_institutional_flag::int) between 0.01 and 0.04
        from eligibility
    """) == [(True, True, True, True, True, 6, True)]


def test_stage_3_kidney_disease_has_a_code_that_v28_knows(small):
    assert small.rows("select distinct diagnosis_code_1 from lines where diagnosis_code_1 like 'N183%'") == [("N1830",)]


def test_every_drug_has_a_name_and_refills_come_early_on_time_and_late(small):
    assert not small.value("select count(*) from fills anti join drugs on product_code = ndc_code[:9]")
    shares = small.rows("""
        select count(*) / sum(count(*)) over () from (
            select dispensing_date - lag(dispensing_date + days_supply)
                over (partition by person, ndc_code order by dispensing_date) as delay
            from fills)
        where delay is not null group by sign(delay)
    """)
    assert len(shares) == 3
    assert min(shares) > (0.15,)


def test_rates_are_as_documented_and_neither_sickness_nor_cost_moves_them(alike_in_quality):
    results = measure_results(alike_in_quality)
    rates = {measure: people["is_met"].mean() for measure, people in results.items()}
    assert rates == pytest.approx({13: 0.45, 14: 0.78, 15: 0.75}, abs=0.03)
    for people in results.values():
        for factor in ("sickness_factors", "cost_factors"):
            gradient, error = slope(people["is_met"], people[factor])
            assert abs(gradient) < 3 * error


def test_a_practices_effect_adds_to_the_log_odds_of_each_new_measure(tmp_path):
    results = measure_results(with_truth(tmp_path, lines=300_000, quality_spread=1))
    for measure, usual in {13: 0.45, 14: 0.78, 15: 0.75}.items():
        odds = usual / (1 - usual) * np.exp(results[measure]["quality_effects"])
        gradient, error = slope(results[measure]["is_met"], odds / (1 + odds))
        assert gradient == pytest.approx(1, abs=3 * error)
        assert error < 0.15


def test_a_visit_is_paid_the_same_at_a_clinic(alike_in_quality):
    paid = dict(alike_in_quality.rows("""
        select coalesce(bill_type_code[:2], 'office'), avg(paid_amount) from lines
        where hcpcs_code similar to '9921.|G0467' and claim_status = 'paid' group by 1
    """))  # fmt: skip
    # Prices differ by TIN, by up to a tenth.
    assert paid == pytest.approx(dict.fromkeys(["office", "71", "77", "85"], paid["office"]), rel=0.1)
