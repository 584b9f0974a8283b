"""Trends, changes, organizations, a supplied list and solo practices, read back from the pages."""

import hashlib
import random
import re
from datetime import date

import pytest
from commands_support import Page, altered, command, contents, flat, numbers, renaming_provider, result
from monthly import SOLO_PROVIDER, SOLO_TIN
from test_report import assert_links_resolve

from physician_profiling import changes
from physician_profiling.period import month_end
from physician_profiling.report.solo_practices import PrivateTins
from physician_profiling.report.trends import Timeline, _spaced
from physician_profiling.results.gem_history import Change, StoredPeriod
from physician_profiling.wording import label

NAMED_SOLO_TIN = "000000010"
MARKUP = '../<script>alert("x")</script>'
NOBODY_OUTSIDE = "verdict = 'nobody_outside', conclusion = 'nobody_outside', shrunken_ci_low = null"


def whole(text):
    return int(re.sub(r"[$,%]", "", text).replace("\N{MINUS SIGN}", "-"))


def organization_page(site, name):
    (path,) = (path for path in site.glob("organizations/*.html") if Page(path).text.count(f"{name} · Physician"))
    return Page(path)


def change(earlier, now, **given):
    periods = {"period_end": date(2007, 12, 31), "earlier_period_end": date(2006, 12, 31), "patients_stayed": 50}
    return result(Change, earlier_observed_per_patient=earlier, observed_per_patient=now, **periods | given)


def stored(year, month, version="1", runout=3, prior_year_share=1):
    return StoredPeriod(month_end(date(year, month, 1)), version, runout, prior_year_share)


def test_whole_dollar_parts_add_up_to_the_printed_change_and_stay_near_their_own():
    chance = random.Random(3)
    for _ in range(300):
        parts = {name: chance.choice([0, 0.5, chance.uniform(-40, 40)]) for name in ["joined", "left", *"abcdef"]}
        earlier = chance.uniform(900, 1000)
        now = earlier + sum(parts.values())
        shown = changes.whole_dollar_parts(change(earlier, now, parts=parts))
        assert sum(part.dollars for part in shown) == round(now) - round(earlier)
        assert all(abs(part.dollars - parts[part.names[0]]) < 1.5 for part in shown)
        assert all(parts[part.names[0]] for part in shown if part.dollars)


def test_the_cause_is_the_largest_part_in_the_direction_of_the_change():
    moved = change(9000, 9100, parts={"joined": -500, "left": 150, "inpatient_facility": 400, "tests": 50})
    assert changes.movement_sentence(moved).endswith("rose by $100, from $9,000 in 2006 to $9,100 in 2007.")
    assert changes.cause_sentence(moved, changes.whole_dollar_parts(moved)) == (
        "The largest cause is inpatient care for the patients who stayed (+$400). "
        "The largest offsetting part is the patients who joined (\N{MINUS SIGN}$500)."
    )
    replaced = change(9000, 9100, parts={"joined": 9100, "left": -9000}, patients_stayed=0)
    assert "The group kept no patient between the two periods" in changes.cause_sentence(replaced, [])


def test_periods_that_are_not_alike_are_said_to_be_so():
    assert changes.cautions([stored(2006, 12), stored(2007, 12)], 3) == []
    overlap, versions, prior_year, runout = changes.cautions(
        [stored(2007, 1, prior_year_share=0.9), stored(2007, 12, version="2", runout=2)], 3
    )
    assert "overlap" in overlap and "(1 and 2)" in versions
    assert prior_year.startswith("For the 12 months to January 2007,")
    assert runout.startswith("For 2007, less than 3 months")


def test_years_of_monthly_builds_are_thinned_and_compared_with_a_year_earlier():
    timeline = Timeline(
        _spaced([stored(year, month) for year in (2005, 2006, 2007) for month in range(1, 13)]), 3, False
    )
    months = [(period.end.year, period.end.month) for period in timeline.periods]
    assert months == [(2005, 12), (2006, 12), *((2007, month) for month in range(1, 13))]
    assert timeline.baseline.end == date(2006, 12, 31)


def test_every_page_names_the_twelve_months_and_the_list(monthly_site, monthly_confidential_site):
    for path in [*monthly_site.rglob("*.html"), *monthly_confidential_site.glob("care-gaps/*2.html")]:
        html = path.read_text()
        assert "groups measured in the 12 months to September 2007 by the published rules of Medicare" in html
        assert "GEM project, with patients from a supplied list" in html
        assert not re.search(r"\bNone\b| in 2007\b(?!-)|may be incomplete", html) or path.name == "guide.html"
    assert "in the year" not in Page(monthly_confidential_site / "care-gaps/000000002.html").text
    assert_links_resolve(monthly_site)


def test_with_one_period_a_line_says_how_a_trend_comes_about(site):
    page = Page(site / "groups/000000002.html")
    assert "A trend will appear" in page.text and not page.tables_of("12 months to")
    assert "persist" not in Page(site / "index.html").text


def test_a_trend_gives_the_historys_gaps_and_what_was_paid(monthly_run, monthly_confidential_site):
    subjects = [
        ("gem_group_history", "tin", "000000007"),
        ("gem_organization_history", "organization", "Synthetic network 2"),
    ]
    pages = [
        Page(monthly_confidential_site / "groups/000000007.html"),
        organization_page(monthly_confidential_site, "Synthetic network 2"),
    ]
    for (mart, column, key), page in zip(subjects, pages, strict=True):
        history = monthly_run.rows(
            "select primary_care_gap, primary_care_gap_low, primary_care_gap_high, quality_gap, quality_gap_low, "
            "quality_gap_high, (medical_paid + pharmacy_paid) / member_months, primary_care_patients "
            f"from {mart} where {column} = '{key}' order by period_end"
        )
        costs, qualities, paid = page.tables_of("12 months to")
        assert [row[0] for row in costs] == ["Sep 2006", "Jun 2007", "Sep 2007"]
        for row, cost, quality, spent in zip(history, costs, qualities, paid, strict=True):
            printed = [float(text.replace("\N{MINUS SIGN}", "-")[:-1]) / 100 for text in numbers(cost[2] + quality[2])]
            assert printed == pytest.approx(row[:6], abs=0.005)
            assert [whole(spent[2]), whole(spent[3])] == [round(row[6]), row[7]]
        assert "actually paid, including pharmacy and any amounts withheld under capitation" in page.text


def test_the_figures_of_each_change_add_up_as_shown(monthly_run, monthly_confidential_site):
    rows = monthly_run.rows(
        "select tin, arg_max(part, change_per_patient * total_change), any_value(total_change) "
        "from gem_group_changes group by tin"
    )
    assert len(rows) > 10
    for tin, cause, total in rows:
        page = Page(monthly_confidential_site / f"groups/{tin}.html")
        *parts, last = [row for row in page.table("Part of the change") if len(row) == 3]
        said, earlier, now = map(
            whole, re.search(r"patient fell by (\S+), from (\S+) in .*? to (\$\S+)", page.text).groups()
        )
        assert sum(whole(row[2]) for row in parts) == whole(last[2]) == now - earlier == -said
        assert abs(said + total) <= 1
        assert min(parts, key=lambda row: whole(row[2]))[0] == label(cause)
        assert "The two periods overlap" in page.text


def test_risk_is_stated_against_all_primary_care_patients(monthly_run, monthly_confidential_site):
    ((risk,),) = monthly_run.rows(
        "select avg(expected_cost) filter (where tin = '000000003') / avg(expected_cost) "
        "from gem_beneficiary_costs inner join gem_attributions using (person_id) where specialty = 'primary_care'"
    )
    assert f" {risk:.2f} times the average for all" in Page(monthly_confidential_site / "groups/000000003.html").text


def test_an_organization_has_its_groups_totals_and_links_both_ways(monthly_run, monthly_confidential_site):
    page = organization_page(monthly_confidential_site, "Synthetic network 2")
    ((patients, mean),) = monthly_run.rows(
        "select count(*), avg(observed_cost) from gem_attributions inner join gem_beneficiary_costs using (person_id) "
        "inner join group_organizations using (tin) where specialty = 'primary_care' and organization like '% 2'"
    )
    assert [whole(cell) for cell in page.row("Primary care")[3:5]] == [patients, round(mean)]
    assert sum(whole(row[2]) for row in page.table("Cost per patient")) == pytest.approx(mean, abs=5)
    members = monthly_run.rows(
        "select tin from group_organizations inner join gem_groups using (tin) "
        "where is_medical_group and organization like '% 2'"
    )
    assert {link for link in page.links if "groups/" in link} == {f"../groups/{tin}.html" for (tin,) in members}
    for (tin,) in members:
        links = Page(monthly_confidential_site / f"groups/{tin}.html").links
        assert any(link.startswith("../organizations/synthetic-network-2-") for link in links)


def test_the_overview_compares_the_list_with_the_claims(monthly_run, monthly_confidential_site):
    page = Page(monthly_confidential_site / "index.html")
    counts = monthly_run.rows(
        "select coalesce(exclusion_reason, outcome), count(*) from gem_list_comparison group by 1"
    )
    *reasons, total = page.table("On the list, but excluded")
    shown = {title: whole(people) for title, people in page.table("Eligible people") + reasons}
    assert shown == {label(name): people for name, people in counts}
    assert whole(total[1]) == monthly_run.value("select count(*) from gem_list_comparison where outcome = 'left_out'")
    assert page.row("Attributed to a group") == [
        f"{monthly_run.value('select count(distinct person_id) from gem_attributions'):,}"
    ]


@pytest.fixture(scope="module")
def unusual_site(monthly_run, tmp_path_factory):
    """The earliest period is rewritten, an organization has nobody outside, and users' text holds markup and TINs."""
    folder = tmp_path_factory.mktemp("unusual")
    first = "period_end = '2006-09-30'"
    organization_marts = monthly_run.rows(
        "select table_name from duckdb_columns() where schema_name = 'main' and column_name = 'organization'"
    )
    sql = f"""
        update gem_group_history set primary_care_conclusion = 'higher' where tin = '000000003' and {first};
        update gem_group_history set primary_care_patients = 0, primary_care_conclusion = null,
            cost_specialty = 'cardiology', cost_conclusion = 'higher' where tin = '000000007' and {first};
        update gem_group_history set quality_conclusion = 'too_few_groups' where tin = '000000009' and {first};
        update gem_group_history set project_version = '0.0.9' where {first};
        insert into gem_group_history
        select * replace (date '2008-09-30' as period_end) from gem_group_history where {first};
        insert into gem_group_history
        select * replace (date '2005-09-30' as period_end, false as is_current_settings)
        from gem_group_history where {first};
        update run_parameters set value = 'allowed' where name = 'cost_basis';

        update gem_organization_costs set {NOBODY_OUTSIDE}, peer_ratio = null where organization like '% 2';
        update gem_organization_rates set {NOBODY_OUTSIDE}, peer_rate = null where organization like '% 2';
        update cad_organization_results set {NOBODY_OUTSIDE}, peer_ratio = null where organization like '% 2';
        update gem_organization_category_costs set peer_per_patient = null where organization like '% 2';
        update gem_organization_scorecards set quality_verdict = 'nobody_outside',
            quality_conclusion = 'nobody_outside', quality_peer_composite = null where organization like '% 2';

        update group_names set group_name = 'Dr. Solo 000-00-0010' where tin = '{NAMED_SOLO_TIN}';
        update input_quality set message = 'A specialty code is 12-3456789.' where check_name like 'cad_risk_model%';
        {renaming_provider("9000000011", NAMED_SOLO_TIN)}
    """
    for old, new in [("Synthetic network 1", MARKUP), ("Synthetic network 3", f"Network of {SOLO_TIN}")]:
        for (mart,) in organization_marts:
            sql += f"update {mart} set organization = $${new}$$ where organization = '{old}';"
    command(altered(monthly_run, folder, sql), "report", "--out", folder / "site")
    return folder / "site"


def test_a_result_persists_only_in_the_same_specialty_and_is_new_only_if_it_was_rated(unusual_site):
    page = Page(unusual_site / "index.html")
    assert "Compared with the 12 months to September 2006, the latest period that does not overlap" in page.text
    higher_cost, higher_quality, lower_quality = (
        {row[0]: row[1] for row in rows} for rows in page.tables_of("Group")[-3:]
    )
    assert higher_cost == {"Primary care practice 3": "Persistent", "Primary care practice 7": "Not rated earlier"}
    assert higher_quality == {"Primary care practice 3": "New"}
    assert lower_quality == {"Cardiology practice 15": "New", "Primary care practice 9": "Not rated earlier"}
    assert page.row("Higher cost") == ["1", "0", "1"]


def test_nothing_is_called_persistent_when_every_earlier_period_overlaps(monthly_run, tmp_path):
    sql = """
        delete from gem_group_history where period_end = '2006-09-30';
        update run_parameters set value = 'false' where name = 'cad_enabled';
    """
    command(altered(monthly_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    page = Page(tmp_path / "site/index.html")
    assert "no result can be called persistent" in page.text and "Persistent" not in page.text
    assert page.row("Higher cost") == ["2", "0", "0"]
    # Beside this period's counts, an overlapping period's rate would tell how few patients changed.
    assert not any(b"Earlier rate" in html for html in contents(tmp_path / "site").values())


def test_a_trend_has_only_like_settings_up_to_this_period_and_follows_the_cost_basis(unusual_site):
    page = Page(unusual_site / "groups/000000003.html")
    assert [row[0] for row in page.table("12 months to")] == ["Sep 2006", "Jun 2007", "Sep 2007"]
    assert "different versions of this project (0.0.9 and" in page.text
    assert "Allowed per member month" in page.text and "actually paid" not in page.text


def test_with_nobody_outside_there_are_totals_and_rates_and_a_reason(unusual_site, monthly_site):
    page, compared = (organization_page(site, "Synthetic network 2") for site in (unusual_site, monthly_site))
    assert all("nobody in these results is outside the organization" in text for text in page.blocks["opening"])
    assert sorted(page.table("Cost per patient")) == sorted(row[:3] for row in compared.table("Cost per patient")) != []
    assert page.table("Measure") == [[row[0], row[4], *row[6:8]] for row in compared.table("Measure")] != []


def test_an_organizations_name_stays_text(unusual_site):
    assert flat(MARKUP) in organization_page(unusual_site, MARKUP).text
    assert not any(b"<script>alert" in html for html in contents(unusual_site).values())
    assert_links_resolve(unusual_site)


def traces_of_solo_tins(folder):
    files = contents(folder)
    everything = " ".join([*files, *(content.decode() for content in files.values())])
    spellings = []
    for tin in (SOLO_TIN, NAMED_SOLO_TIN):
        spellings += [rf"(?<!\d){'-?'.join(tin)}(?!\d)", hashlib.sha256(tin.encode()).hexdigest()[:8]]
    return [spelling for spelling in spellings if re.search(spelling, everything)]


def test_a_solo_practice_is_shown_by_name_and_its_tin_is_nowhere(monthly_site, unusual_site, monthly_confidential_site):
    assert len(traces_of_solo_tins(monthly_confidential_site)) == 2
    assert traces_of_solo_tins(monthly_site) == traces_of_solo_tins(unusual_site) == []
    # They are numbered in the order of their names. By TIN the other would be first.
    page = Page(monthly_site / "groups/page-1.html")
    assert page.text.startswith(f"Practice of provider {SOLO_PROVIDER}")
    assert Page(monthly_site / "groups/page-2.html").text.startswith("Primary care practice 10")
    assert (
        page.row("Primary care")[3]
        == Page(monthly_confidential_site / f"groups/{SOLO_TIN}.html").row("Primary care")[3]
    )
    assert "No provider in the claims" in page.text
    # Nothing was left for the last check, of the written page, to catch.
    assert not any(b"[withheld]" in html for html in contents(monthly_site).values())


def test_a_solo_practices_own_report_has_no_tin_and_nobody_elses_results(monthly_run, tmp_path):
    command(monthly_run, "report", "--group", NAMED_SOLO_TIN, "--min-cell", 1, "--out", tmp_path / "site")
    assert traces_of_solo_tins(tmp_path / "site") == []
    page = Page(tmp_path / "site/index.html")
    assert page.table("Part of the change") and "part of Synthetic network 1" in page.text
    everything = b" ".join(contents(tmp_path / "site").values()).decode()
    assert set(re.findall(r"(?<=\w )practice \d+|network \d", everything)) == {"practice 10", "network 1"}
    assert not (tmp_path / "site/organizations").exists()
    assert_links_resolve(tmp_path / "site")


def test_only_a_whole_private_tin_is_withheld():
    text = "123456789, 123-45-6789, 123 45 6789, 12-3456789; 1234567890, 0123456789, 987654321"
    assert PrivateTins({SOLO_TIN}).redact(text) == ", ".join(["[withheld]"] * 4) + "; 1234567890, 0123456789, 987654321"
