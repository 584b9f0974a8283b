"""The sample's people give the same results in ICD-9, in ICD-10, and across the change from one to the other.

The generator's mapping between the eras was written apart from the seeds' translation.
"""

import shutil
from collections import Counter
from dataclasses import replace
from datetime import date

import pytest
from support import dbt

from physician_profiling.generator import SAMPLE, generate

START_YEARS = {"icd9": 2005, "icd10": 2017, "straddling": 2014}

# Dates are days from the start of the identification period. Amounts stand in for standard costs, which differ
# slightly: a code that replaced several has one price where they had several.
RESULTS = {
    "cad_candidates": """
        person_id, trigger_date - {start}, exclusion_reason, age_years, one_day_stay, age, enrollment_gap, prior_ami,
        prior_revascularization, active_cancer, esrd, organ_transplant, hiv, pregnancy, vasculitis, zero_cost
    """,
    "cad_episodes": "person_id, measurement_start - {start}, measurement_end - {start}, stratum, attribution_type",
    "cad_episode_events": "person_id, claim_id, claim_line_number, event_date - {start}, is_related, amount",
    "cad_episode_hccs": "person_id, hcc",
    "cad_attributions": "person_id, provider_id, visit_count",
    "gem_beneficiaries": "person_id, exclusion_reason, hospice",
    "gem_attributions": "person_id, specialty, tin, visit_count, decided_by",
}


@pytest.fixture(scope="module")
def results(tmp_path_factory, sample_run):
    """Each era's rows. The runs share a folder, so that dbt loads the seeds only once."""
    folder = tmp_path_factory.mktemp("eras")
    claims = folder / "claims"
    results = {}
    for era, year in START_YEARS.items():
        run = sample_run
        if year != SAMPLE.first_year:
            shutil.rmtree(claims, ignore_errors=True)
            generate(replace(SAMPLE, start_year=year, care="earlier"), claims)
            command = ["run"] if len(results) > 1 else ["build", "--resource-type", "seed", "model"]
            run = dbt(folder, *command, "--select", *(f"+{table}" for table in RESULTS), input_dir=claims)
        start = f"date '{year + 1}-01-01'"
        results[era] = {
            table: run.rows(f"select {columns.format(start=start)} from {table}") for table, columns in RESULTS.items()
        }
        results[era]["costs"] = run.rows("""
            select person_id, total_cost::double, min(event_date), max(event_date)
            from cad_episodes join cad_episode_events using (person_id)
            where is_related and event_type != 'fill' group by all
        """)
    return results


def test_the_people_meet_every_rule(results):
    """Otherwise the eras could agree by finding nothing."""
    old = results["icd9"]
    assert len(old["cad_episodes"]) >= 1000
    assert {stratum for *_, stratum, _ in old["cad_episodes"]} == {"single", "multiple"}
    assert {row[2] for row in old["cad_candidates"]} == {
        *(None, "one_day_stay", "age", "enrollment_gap", "prior_ami", "prior_revascularization", "active_cancer"),
        *("esrd", "organ_transplant", "hiv", "pregnancy", "vasculitis", "zero_cost"),
    }
    assert {name for _, reason, hospice in old["gem_beneficiaries"] for name in [reason, *["hospice"] * hospice]} == {
        *(None, "no_enrollment_record", "late_entitlement", "partial_part_a_b", "managed_care", "secondary_payer"),
        *("outside_us", "hospice", "died"),
    }
    assert len({row[1] for row in old["gem_attributions"]}) == 7


# GEM counts calendar months, and 2016's leap day moves some days of coverage into another one.
@pytest.mark.parametrize(
    ("era", "table"),
    [("icd10", table) for table in RESULTS] + [("straddling", table) for table in RESULTS if table.startswith("cad")],
)
def test_results_equal_those_in_icd9(results, era, table):
    expected, found = Counter(results["icd9"][table]), Counter(results[era][table])
    missing, extra = list(expected - found), list(found - expected)
    assert not (missing or extra), f"{len(missing)} missing, as {missing[:3]}; {len(extra)} extra, as {extra[:3]}"


def test_an_episode_across_1_october_2015_is_whole(results):
    in_icd9 = {person: cost for person, cost, *_ in results["icd9"]["costs"]}
    across = {
        person: cost for person, cost, first, last in results["straddling"]["costs"] if first < date(2015, 10, 1) < last
    }
    assert len(across) > 500
    assert across == pytest.approx({person: in_icd9[person] for person in across}, rel=0.1)
    assert sum(across.values()) == pytest.approx(sum(in_icd9[person] for person in across), rel=0.01)
