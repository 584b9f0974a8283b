"""The build says when the data cannot carry the answer."""

import shutil

import duckdb
import pytest
from support import ROOT, build


@pytest.fixture(scope="module")
def run(built_once):
    """The sample before its claims have run out, from a plan that writes its payer type and hospice flag so."""

    def make(folder):
        input_dir = shutil.copytree(ROOT / "sample", folder / "input")
        changes = {
            "medical_claim": """
                * replace (if(hash(person_id) % 20 = 0 and hcpcs_code = '99213',
                    '8054', diagnosis_code_1) as diagnosis_code_1)
                from {} where (claim_start_date < '2007-10-01' or hash(person_id) % 20 = 0)
                    and not (claim_type = 'institutional' and strftime(claim_start_date, '%Y-%m') = '2006-06')
            """,
            "pharmacy_claim": "* from {} where dispensing_date < '2006-01-01' or hash(person_id) % 20 = 0",
            "eligibility": "* replace (null::boolean as hospice_flag, 'Commercial' as payer_type) from {}",
        }
        for table, query in changes.items():
            source = f"'{ROOT / 'sample' / table}.parquet'"
            duckdb.sql(f"select {query.format(source)}").write_parquet(str(input_dir / f"{table}.parquet"))
        # The default would pass over 2007, since its December is thin.
        return build(folder, input_dir=input_dir, gem_measurement_year=2007)

    return built_once("data_limits", make)


def warnings(run, check_name):
    query = "select table_name, message from input_quality where check_name = ? and severity = 'warning' order by all"
    found = run.rows(query, check_name)
    assert all(message in run.output for _, message in found)
    return found


def test_thin_months_are_named_under_each_table(run):
    found = {
        message.split("usual ")[1].split(" for")[0]: (table, message) for table, message in warnings(run, "thin_months")
    }
    later_months = ", ".join(f"{year}-{month:02}" for year in (2006, 2007) for month in range(1, 13))
    for subject, table, months in [
        ("medical lines", "medical_claim", "2007-10, 2007-11, 2007-12"),
        ("facility lines", "medical_claim", "2006-06"),
        ("prescription fills", "pharmacy_claim", later_months),
    ]:
        assert found[subject][0] == table
        assert f"enrolled: {months}. " in found[subject][1]


def test_a_column_that_is_empty_throughout_applies_no_rule(run):
    assert "empty throughout" in warnings(run, "gem_rule_not_applied_hospice")[0][1]


def test_a_plan_outside_medicare_is_told_which_variable_to_set(run):
    assert run.value("select count(*) from gem_attributions") == 0
    assert "Set gem_payers to all" in warnings(run, "gem_mostly_other_payers")[0][1]


def test_a_vertebral_fracture_gives_a_tiny_expected_cost(run):
    """13,175 less 871 for a man and 11,872 for HCC 157."""
    flagged = run.rows("select risk_score from cad_episodes where has_tiny_expected_cost")
    assert (432,) in flagged
    assert f"expects {len(flagged)} episodes" in warnings(run, "cad_expected_cost_tiny")[0][1]
