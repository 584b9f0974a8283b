"""The overview's first sheet, against the marts, and what the public report leaves out of it."""

import re
from decimal import Decimal

import pytest
from commands_support import Page, altered, command, numbers
from test_report_figures import MINUS, money, stake_cell, verdict

from physician_profiling.report.spending import bridge_lines
from physician_profiling.report.suppression import MinCell
from physician_profiling.results.gem_spending import BridgeStep
from physician_profiling.wording import label


def amount(text):
    return int(re.sub(r"[$,]", "", text).replace(MINUS, "-"))


def test_the_dollars_by_month_are_those_of_the_claims(sample_run, confidential_site):
    page = Page(confidential_site / "index.html")
    months = sample_run.rows(
        "select month, sum(medical_paid + pharmacy_paid), sum(member_months) from gem_spending "
        "where year(month) >= 2005 group by month order by month"
    )
    titles = [tag["title"] for tag in page.attributes if re.fullmatch(r"\w+ \d{4}: \S+", tag.get("title", ""))]
    assert titles == [f"{month:%B %Y}: {money(paid / members)}" for month, paid, members in months]

    def per_member_month(year):
        rows = [row for row in months if row[0].year == year]
        return money(sum(paid for _, paid, _ in rows) / sum(members for _, _, members in rows))

    total, monthly, _ = map(numbers, page.blocks["tile"])
    assert total == ["2007", money(sum(paid for month, paid, _ in months if month.year == 2007))]
    assert monthly == [per_member_month(2007), per_member_month(2006), "12"]


def test_the_spending_of_a_groups_patients_is_that_of_its_history(monthly_run):
    spending = monthly_run.rows(
        "select tin, sum(member_months), sum(medical_paid), sum(pharmacy_paid) from gem_spending "
        "where is_in_period and standing = 'attributed' group by tin order by tin"
    )
    assert spending == monthly_run.rows(
        "select tin, member_months, medical_paid, pharmacy_paid from gem_group_history "
        "where period_end = '2007-09-30' and member_months > 0 order by tin"
    )
    # The list's decedents and part-year members keep their TIN.
    assert monthly_run.value("select count(distinct tin) from gem_spending where standing != 'attributed'") > 1


def test_groups_are_listed_by_dollars_at_stake_and_only_primary_care_is_added_up(confidential_site, query):
    page = Page(confidential_site / "index.html")
    costs = query(
        "from gem_group_costs join group_names using (tin) "
        "where excess_cost > 0 and verdict not like 'too_few%' order by excess_cost desc"
    )
    assert {row.specialty for row in costs[:8]} > {"primary_care"}
    assert page.tables_of("Group")[0] == [
        [row.group_name, label(row.specialty), f"{row.patients:,}", "", stake_cell(row), verdict(row)]
        for row in costs[:8]
    ]
    total = sum(row.excess_cost for row in costs if (row.specialty, row.conclusion) == ("primary_care", "higher"))
    assert amount(numbers(page.blocks["tile"][2])[0]) == pytest.approx(total, rel=0.005)
    assert "at standard prices, and are not a forecast of savings" in page.text


def test_the_measures_with_most_patients_short(sample_run, confidential_site):
    expected = sample_run.rows(
        "select measure_name, sum(patients_short), count(*), count_if(conclusion = 'lower') from gem_group_rates "
        "where patients_short > 0 and tin in (select tin from gem_attributions where specialty = 'primary_care') "
        "group by measure_name order by 2 desc, 1 limit 6"
    )
    assert Page(confidential_site / "index.html").table("Measure") == [list(map(str, row)) for row in expected]


@pytest.mark.parametrize("report", ["site", "confidential_site"])
def test_the_bridge_adds_up_as_printed_and_ends_at_the_rated_cost(request, sample_run, report):
    rows = Page(request.getfixturevalue(report) / "index.html").table("Step")
    running = amount(rows[0][2])
    for _, _, figure in rows[1:]:
        if figure[0] == "$" and amount(figure):
            assert amount(figure) == running
        else:
            running += amount(figure)
    rated = sample_run.value(
        "select sum(observed_cost) from gem_beneficiary_costs join gem_attributions using (person_id) "
        "where specialty = 'primary_care'"
    )
    # A patient costs some $10,000, so three of them are more than that, and less than $100,000.
    assert len(rows) > 6 and running == round(rated, -5 if report == "site" else 0)


def steps(**people):
    """Each takes $100 a person from a total of $100,000."""
    changes = [BridgeStep(step, count, Decimal(-100 * count)) for step, count in people.items()]
    return [BridgeStep("total_paid", 1000, Decimal(100_000)), *changes]


def test_a_step_of_few_people_is_added_to_another():
    lines = bridge_lines(
        steps(died=3, hospice=20, unattributed=90, pharmacy=500, standard_prices=40, cap=9), 1, MinCell(11)
    )
    assert [(line.title, line.dollars) for line in lines if not line.is_total] == [
        (label("unattributed"), -9000),
        ("Other reasons", -2300),
        ("Pharmacy", -50_000),
        ("Change to standard prices and cap on the costliest 1% of people", -4900),
    ]


def test_there_is_no_bridge_when_all_who_are_left_out_are_few():
    assert bridge_lines(steps(died=3, hospice=4, pharmacy=500, cap=0), 1, MinCell(11)) == []


def test_a_month_of_few_members_or_few_claims_is_blank_and_allowed_amounts_are_called_so(sample_run, tmp_path):
    sql = """
        delete from gem_spending where month = '2006-03-01' and standing != 'died';
        update gem_spending set member_months = 5 where month = '2006-03-01';
        update gem_spending set has_usual_claims = false where month = '2006-04-01';
        update run_parameters set value = 'allowed' where name = 'cost_basis';
        update run_parameters set value = 'false' where name = 'cad_enabled';
    """
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    page = Page(tmp_path / "site/index.html")
    blank = [tag["title"] for tag in page.attributes if tag.get("title", "").endswith("not shown")]
    assert blank == ["March 2006: not shown", "April 2006: not shown"]
    assert (
        page.blocks["tile"][1].startswith("Allowed per member month")
        and "no full earlier year" in page.blocks["tile"][1]
    )
