"""Attribution under `gem_rules: current`, as the build, the report, `explain` and `check` show it."""

import re
from datetime import date

import pytest
from commands_support import Page, command, contents, flat
from support import ROOT
from test_report import assert_links_resolve

from physician_profiling.check.periods import suits_current_rules
from physician_profiling.period import Period

# From the input, and not from the marts.
SOLO_TINS = """
    select billing_tin from read_parquet(?)
    where claim_type = 'professional' and year(claim_start_date) = 2025 and billing_tin is not null
    group by billing_tin having count(distinct rendering_npi) = 1
"""
CLINICS_WITHOUT_TIN = """
    select distinct facility_npi from read_parquet(?)
    where bill_type_code[:2] in ('71', '77') and billing_tin is null order by 1
"""


def from_claims(run, sql):
    return [value for (value,) in run.rows(sql, str(run.database.with_name("input") / "medical_claim.parquet"))]


@pytest.fixture(scope="module")
def current_site(current_run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("current") / "site"
    command(current_run, "report", "--out", folder)
    return folder


def test_the_run_records_its_rules_and_the_specialty_list_that_they_imply(current_run):
    assert current_run.value("select value from run_parameters where name = 'gem_specialty_list'") == "current"
    settings = current_run.value("select distinct settings from gem_group_history").split()
    assert {"gem_rules=current", "gem_specialty_list=current"} <= set(settings)
    assert "Medical groups (GEM), 2025, by the current rules:" in current_run.output
    assert "Set gem_rules to current" not in current_run.output


def test_every_page_says_which_rules_made_it(current_site, site):
    for folder, rules in [
        (current_site, "this project's current rules"),
        (site, "the published rules of Medicare's GEM project"),
    ]:
        pages = [path.read_text().replace("&#39;", "'") for path in folder.rglob("*.html")]
        assert len(pages) > 10
        assert all(re.search(rf"groups measured in \d+ by {rules}", page) for page in pages)
    assert_links_resolve(current_site)


def test_solo_practices_have_patients_and_the_public_report_has_none_of_their_tins(current_run, current_site):
    with_patients = {tin for (tin,) in current_run.rows("select distinct tin from gem_attributions")}
    solo_tins = set(from_claims(current_run, SOLO_TINS))
    clinics = {tin for (tin,) in current_run.rows("select tin from gem_groups where clinic_line_count > 0")}
    assert (solo_tins - clinics) & with_patients
    files = contents(current_site)
    everything = " ".join([*files, *(content.decode() for content in files.values())])
    assert (solo_tins - clinics).isdisjoint(re.findall(r"(?<!\d)\d{9}(?!\d)", everything))


def test_a_clinic_with_no_tin_is_shown_by_its_npi_which_is_not_called_a_tin(current_run, current_site):
    npi = from_claims(current_run, CLINICS_WITHOUT_TIN)[0]
    assert "bills as a rural health clinic or a health center" in Page(current_site / f"groups/{npi}.html").text
    patient = current_run.value("select min(person_id) from gem_attributions where tin = ?", npi)
    for told in (command(current_run, "explain", npi).out, command(current_run, "explain", patient).out):
        assert f"facility {npi}" in flat(told) and f"TIN {npi}" not in flat(told)


@pytest.mark.parametrize(("end", "is_suited"), [(date(2017, 8, 31), False), (date(2017, 9, 30), True)])
def test_the_year_before_must_be_all_icd10(end, is_suited):
    assert suits_current_rules(Period(end)) is is_suited


def test_check_refuses_the_current_rules_for_early_claims_and_offers_them_for_recent_ones(current_run):
    refused = command(current_run, "check", ROOT / "sample", "--vars", "{gem_rules: current}", check=False)
    assert "A build would stop: gem_rules is current, but the period ending 2007-12-31 is too early" in flat(
        refused.out
    )
    assert "set gem_rules to current" in flat(
        command(current_run, "check", current_run.database.with_name("input")).out
    )
