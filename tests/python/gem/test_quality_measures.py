"""The quality measures on the sample, whose groups differ by known amounts, and under the current rules."""

import json
import re
import shutil
from collections import Counter, defaultdict

import duckdb
import numpy as np
import pytest
from commands_support import Page, altered, command, flat
from support import ROOT, Run

from physician_profiling.project import read_seed

PUBLISHED = [*range(1, 13)]
CURRENT = [1, 3, 4, 8, *range(10, 16)]


def test_every_measure_is_computed_from_the_claims(sample_run):
    assert not list((ROOT / "sample").glob("measure_result*"))
    rates = sample_run.rows("select measure_id, result_source from gem_measure_rates where rate between 0.2 and 0.99")
    assert sorted(rates) == [(number, "claims") for number in PUBLISHED]


def test_every_measures_model_is_among_all_measures(manifest):
    prefix = "model.physician_profiling."
    models = {node for node in manifest["nodes"] if re.match(rf"{prefix}int_gem__m\d", node)}
    assert models == set(manifest["nodes"][f"{prefix}int_gem__all_measures"]["depends_on"]["nodes"])


def test_three_years_of_claims_cover_three_tenths_of_the_colorectal_lookback(sample_run):
    short = "select distinct measure_id, lookback_share from {} where lookback_share < 1"
    for mart in ("gem_measure_rates", "gem_group_rates", "gem_care_gaps"):
        assert sample_run.rows(short.format(mart)) == [(12, 0.3)]
    assert "too few months to compare groups on measure 12." in sample_run.output


def test_composites_recover_the_known_differences(sample_run):
    effects = json.loads((ROOT / "sample" / ".truth" / "effects.json").read_text())["quality_effects"]
    groups = sample_run.rows("select tin, composite, verdict from gem_group_composites where patients >= 40")
    known = [(effects[tin], composite, verdict) for tin, composite, verdict in groups if tin in effects]
    truth, composites, verdicts = map(np.array, zip(*known, strict=True))
    assert len(known) >= 6
    assert np.corrcoef(truth, composites)[0, 1] > 0.8
    assert truth[verdicts == "lower"].max() < truth[verdicts == "higher"].min()


@pytest.mark.parametrize("part", ["denominator", "exclusion", "numerator"])
def test_each_named_claim_is_that_persons_in_the_input(sample_run, part):
    named, found = sample_run.rows(f"""
        with claims as (
            select distinct 'P' || person_id[2:] as person_id, claim_id as {part}_claim_id
            from read_parquet('{ROOT / "sample"}/*_claim.parquet', union_by_name = true)
        )
        select count(*), count(claims.person_id)
        from gem_measure_results left join claims using (person_id, {part}_claim_id)
        where {part}_reason not in ('age', 'enrollment_gap')
    """)[0]
    assert named == found > 50


def test_a_groups_care_gaps_are_the_patients_that_its_rate_lacks(sample_run):
    gaps = sample_run.rows("select tin, measure_id, count(distinct person_id) from gem_care_gaps group by all")
    unmet = sample_run.rows("select tin, measure_id, denominator - numerator as n from gem_group_rates where n > 0")
    assert set(gaps) == set(unmet) != set()
    assert sample_run.value("select count(*) from gem_care_gaps where what_would_meet_it is null") == 0


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("measure_id = 4 and in_numerator", "It was met by an HbA1c test ({numerator_code} on {numerator_date}, claim"),
        ("measure_id = 7 and in_numerator", "a stay for a heart attack ({denominator_code} on {denominator_date}"),
        ("measure_id = 8 and in_denominator", "The prescription fills supply {days_supplied} days in the measure"),
        (
            "measure_id = 12 and in_denominator and not in_numerator",
            "The claims cover only 30% of its look-back period",
        ),
        ("measure_id = 1 and in_denominator and not in_numerator", "What would meet it: a mammogram in the year"),
        ("exclusion_reason = 'antidepressant'", "They are excluded because of a prescription fill of {exclusion_code}"),
        ("exclusion_reason = 'enrollment_gap'", "gaps in their coverage exceed what the measure allows"),
    ],
)
def test_explain_tells_each_story(sample_run, condition, words):
    result = sample_run.value(f"select result from gem_measure_results as result where {condition} order by 1 limit 1")
    assert words.format(**result) in " ".join(command(sample_run, "explain", result["person_id"]).out.split())


def test_the_report_shows_no_figure_for_a_withheld_measure(sample_run, tmp_path):
    tin = sample_run.value("select tin from gem_group_rates where measure_id = 12 order by denominator desc limit 1")
    withhold = "update gem_group_rates set withheld_reason = 'Too few fills.', rate = null where measure_id = 9"
    command(altered(sample_run, tmp_path, withhold), "report", "--out", tmp_path / "site", "--min-cell", 1)
    page = Page(tmp_path / "site" / "groups" / f"{tin}.html")
    assert "Withheld: 9. Annual Monitoring for Patients on Persistent Medications. Too few fills." in page.text
    assert not any(row[0].startswith("9.") for row in page.rows)
    assert "The claims cover 30% of the look-back period of measure 12, so its rate is understated" in page.text


@pytest.mark.parametrize(("name", "growth"), [("sample_run", 1.5), ("current_run", 1.1)])
def test_gathering_all_history_for_everyone_changes_no_result(name, growth, request, tmp_path):
    """The evidence stops where gem__code_sets says. This runs the same SQL without those limits."""
    run = request.getfixturevalue(name)
    unlimited = Run(shutil.copy(run.database, tmp_path / "profiling.duckdb"), 0, "")
    compiled = {path.stem: path for path in run.database.with_name("target").glob("compiled/**/from_claims/*.sql")}
    evidence, results = "select count(*) from int_gem__measure_evidence", "from int_gem__computed_results"
    measures = sorted(name[9:] for name in compiled if re.match(r"int_gem__m\d", name))
    steps = ["measure_codes", "measure_claims", "listed_lines", "measure_lines", "measure_evidence"]
    steps += ["infarction_stays", "diabetes_patients", "cardiovascular_patients", *measures, "computed_results"]
    with duckdb.connect(unlimited.database) as connection:
        no_limits = "years_read = null, only_with_stay = null, only_under = null"
        connection.execute(f"update main_profiling_codes.gem__code_sets set {no_limits}")
        connection.execute("use main_profiling_work")
        for step in steps:
            sql = compiled[f"int_gem__{step}"].read_text()
            connection.execute(f"create or replace table int_gem__{step} as {sql}")
    assert unlimited.value(evidence) > growth * run.value(evidence)
    assert Counter(unlimited.rows(results)) == Counter(run.rows(results))


def test_the_current_rules_have_their_own_measures(current_run):
    assert [number for (number,) in current_run.rows("select measure_id from gem_measure_rates order by 1")] == CURRENT
    for mart in ("gem_measure_results", "gem_beneficiary_measures", "gem_group_rates", "gem_care_gaps"):
        found = {number for (number,) in current_run.rows(f"select distinct measure_id from {mart}")}
        assert {13, 14, 15} <= found <= set(CURRENT), mart


def test_days_covered_are_those_of_a_calendar_filled_in_day_by_day(current_run):
    end = current_run.value("select max(period_end) from gem_measure_rates")
    fills = current_run.rows("""
        select
            person_id, replace(code_set, 'non_insulin', 'diabetes'), coalesce(combination, code), event_date,
            end_date - event_date + 1
        from int_gem__measure_evidence
        where code_set in ('ace_arb', 'statin', 'non_insulin') and years_before = 0
    """)
    calendars = defaultdict(lambda: defaultdict(set))
    for person_id, drug_class, ingredients, dispensed, supply in fills:
        for ingredient in ingredients.split():
            taken = calendars[person_id, drug_class][ingredient]
            free_days = (day for day in range(dispensed.toordinal(), end.toordinal() + 1) if day not in taken)
            taken.update(list(free_days)[:supply])
    results = current_run.rows(
        "select person_id, medication_class, days_supplied from gem_measure_results where measure_id = 15"
    )
    assert len(results) > 100
    for person_id, drug_class, days in results:
        assert days == len(set().union(*calendars[person_id, drug_class].values()))


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("measure_id = 13 and in_numerator", "the last of the three tests ({numerator_code} on {numerator_date}"),
        ("measure_id = 13 and in_denominator and not in_numerator", "What would meet it: a blood test of kidney"),
        (
            "measure_id = 14 and in_numerator",
            "It was met by a prescription fill of {numerator_code} (on {numerator_date}",
        ),
        ("measure_id = 14 and in_denominator and not in_numerator", "What would meet it: a statin dispensed in"),
        ("measure_id = 15 and in_numerator", "15. Medication Adherence ({medication_class}): Met."),
    ],
)
def test_explain_tells_each_new_measures_story(current_run, condition, words):
    result = current_run.value(f"select result from gem_measure_results as result where {condition} order by 1 limit 1")
    assert words.format(**result) in flat(command(current_run, "explain", result["person_id"]).out)


def test_explain_gives_the_days_covered_and_never_rounds_up_to_the_bar(current_run, tmp_path):
    unmet = "measure_id = 15 and in_denominator and not in_numerator"
    person_id = current_run.value(f"select min(person_id) from gem_measure_results where {unmet}")
    first_day = "(select max(period_end) from gem_measure_rates) - 299"
    change = f"update gem_measure_results set days_supplied = 239, denominator_date = {first_day} where {unmet}"
    told = flat(command(altered(current_run, tmp_path, change), "explain", person_id).out)
    assert "Their fills cover 239 of the 300 days from the first fill to the end of the period (79%)." in told


def test_explain_says_that_nobody_is_accountable_for_a_supplied_measure_of_other_rules(sample_run, tmp_path):
    person_id = sample_run.value("select min(person_id) from gem_measure_results where measure_id = 4")
    change = """
        update gem_measure_results set measure_id = 13, result_source = 'supplied' where measure_id = 4;
        update gem_measure_rates set measure_id = 13, measure_name = null where measure_id = 4
    """
    told = flat(command(altered(sample_run, tmp_path, change), "explain", person_id).out)
    assert "13. Measure 13: " in told
    assert "No group is accountable for it under gem_rules: published." in told


@pytest.mark.parametrize(("name", "numbers"), [("sample_run", PUBLISHED), ("current_run", CURRENT)])
def test_a_groups_page_names_the_measures_of_its_rules_and_no_others(name, numbers, request, tmp_path):
    run = request.getfixturevalue(name)
    tin = run.value("select tin from gem_group_rates where measure_id = 12 order by denominator desc, tin limit 1")
    command(run, "report", "--out", tmp_path, "--min-cell", 1)
    text = Page(tmp_path / "groups" / f"{tin}.html").text
    named = [row for row in read_seed("gem__measures") if f"{row['measure_id']}. {row['measure_name']}" in text]
    assert [int(row["measure_id"]) for row in named] == numbers
    assert (
        f"For measure {9 if 9 in numbers else 15}, the peers\N{RIGHT SINGLE QUOTATION MARK} rate is for patients"
        in text
    )
    assert "rate is for patients who take the same classes of drug" in text


def test_a_group_that_is_accountable_for_no_measure_is_told_so(current_run, tmp_path):
    """As is one with patients in neurology alone."""
    largest = "select tin from gem_group_rates where measure_id = 12 order by denominator desc, tin limit 2"
    (tin,), (other,) = current_run.rows(largest)
    marts = ("gem_beneficiary_measures", "gem_group_rates", "gem_group_composites", "gem_care_gaps")
    change = "".join(f"delete from {mart} where tin = '{tin}';" for mart in marts)
    command(altered(current_run, tmp_path, change), "report", "--out", tmp_path / "site", "--min-cell", 1)
    texts = [Page(tmp_path / "site" / "groups" / f"{each}.html").text for each in (tin, other)]
    assert ["specialty is not accountable for any quality measure" in text for text in texts] == [True, False]


def test_the_care_gap_list_names_the_classes_that_missed_adherence(current_run, tmp_path):
    gaps = "select tin, person_id from gem_care_gaps where measure_id = 15 group by all"
    ((tin, person_id),) = current_run.rows(f"{gaps} having list(medication_class) = ['statin'] order by all limit 1")
    command(current_run, "report", "--out", tmp_path, "--confidential", "--group", tin)
    page = Page(tmp_path / "care-gaps" / f"{tin}.html")
    assert "Medication Adherence (statin)" in page.row(person_id)[1]
    assert page.row("15. Medication Adherence")[1].startswith("Refills that cover 80% of the days")
