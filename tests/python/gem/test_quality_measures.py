"""The quality measures on the sample, whose groups differ by known amounts."""

import json
import re
from collections import Counter

import duckdb
import numpy as np
import pytest
from commands_support import Page, altered, command
from support import ROOT

from physician_profiling.project import read_seed


def test_every_measure_is_computed_from_the_claims(sample_run):
    assert not list((ROOT / "sample").glob("measure_result*"))
    rates = sample_run.rows("select measure_id, result_source from gem_measure_rates where rate between 0.2 and 0.99")
    assert sorted(rates) == [(int(measure["measure_id"]), "claims") for measure in read_seed("gem__measures")]


def test_every_measures_model_is_among_all_measures(manifest):
    prefix = "model.physician_profiling."
    models = {node for node in manifest["nodes"] if re.match(rf"{prefix}int_gem__m\d", node)}
    assert models == set(manifest["nodes"][f"{prefix}int_gem__all_measures"]["depends_on"]["nodes"])


def test_three_years_of_claims_cover_three_tenths_of_the_colorectal_lookback(sample_run):
    short = "select distinct measure_id, lookback_share from {} where lookback_share < 1"
    for mart in ("gem_measure_rates", "gem_group_rates", "gem_care_gaps"):
        assert sample_run.rows(short.format(mart)) == [(12, 0.3)]
    assert "too few months for a verdict on measure 12." in sample_run.output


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
        ("measure_id = 8 and in_denominator", "The fills add up to {days_supplied} days of supply"),
        ("measure_id = 12 and in_denominator and not in_numerator", "The claims cover only 30% of the months"),
        ("measure_id = 1 and in_denominator and not in_numerator", "What would meet it: a mammogram in the year"),
        ("exclusion_reason = 'antidepressant'", "They are out because of a fill of {exclusion_code}"),
        ("exclusion_reason = 'enrollment_gap'", "more of a gap than the measure allows"),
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
    assert "The claims cover 30% of the months that measure 12 reads, so its rate is understated" in page.text


def test_gathering_all_history_for_everyone_changes_no_result(earlier, sample_run):
    """The evidence stops where gem__code_sets says. This runs the same SQL without those limits."""
    compiled = {
        path.stem: path for path in sample_run.database.with_name("target").glob("compiled/**/from_claims/*.sql")
    }
    evidence, results = "select count(*) from int_gem__measure_evidence", "from int_gem__computed_results"
    measures = sorted(name[9:] for name in compiled if re.match(r"int_gem__m\d", name))
    steps = ["measure_codes", "measure_claims", "listed_lines", "measure_evidence", "infarction_stays", *measures]
    with duckdb.connect(earlier.database) as connection:
        connection.execute("update main_profiling_codes.gem__code_sets set years_read = null, only_with_stay = null")
        connection.execute("use main_profiling_work")
        for step in [*steps, "computed_results"]:
            sql = compiled[f"int_gem__{step}"].read_text()
            connection.execute(f"create or replace table int_gem__{step} as {sql}")
    assert earlier.value(evidence) > 1.5 * sample_run.value(evidence)
    assert Counter(earlier.rows(results)) == Counter(sample_run.rows(results))
