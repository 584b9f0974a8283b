"""A reader who tries to work out each hidden count of a group's public page from all the figures on it.

The reader is given more than the page: each measure's peer rate and the composite's reliability. A count is recovered
when no other count would have led to the same figures.

Further down, the reader turns to trends, the parts of a change, organizations and a supplied list.
"""

import random
import re
from dataclasses import dataclass
from datetime import date
from itertools import product

import numpy as np
import pytest
from commands_support import Page, altered, command, contents, numbers, result
from monthly import SOLO_TIN
from test_report_periods import organization_page, whole
from test_report_suppression import small_counts_that_follow

from physician_profiling.report.drivers import Bar, Drivers
from physician_profiling.report.funnels import Funnel
from physician_profiling.report.movements import movement_of
from physician_profiling.report.rate_disclosure import (
    Shown,
    composite_would_reveal,
    may_be_named_as_most_short,
    read_rates,
)
from physician_profiling.report.supplied_list import shown_left_out, shown_outcomes, shown_total
from physician_profiling.report.suppression import HIDDEN, MinCell
from physician_profiling.results.gem_history import Change
from physician_profiling.results.gem_quality import GroupRate

ELEVEN = MinCell(11)


@dataclass(frozen=True)
class Rate:
    met: int
    eligible: int
    peers: float
    # What the page leaves possible, as (met, eligible). Empty when it gives the count.
    candidates: tuple = ()


def percent(text):
    return float(text.replace("\N{MINUS SIGN}", "-").rstrip("%"))


def measure_lines(page):
    """By measure, the cells of its row under their headings."""
    header = next((table[0] for table in page.tables if table[0][0] == "Measure"), [])
    return {int(row[0].split(".")[0]): dict(zip(header, row, strict=True)) for row in page.table("Measure")}


def read_rate(row, line, printed_denominators):
    """`line` is the measure's row on the page, if it has one."""
    if line and line["Met"]:
        return Rate(row.numerator, row.denominator, row.peer_rate)
    if line is None:
        sizes = (
            [row.denominator]
            if row.denominator in printed_denominators
            else range(row.denominator - 2, row.denominator + 3)
        )
        counts = range(row.numerator - 3, row.numerator + 4)
        return Rate(
            row.numerator, row.denominator, row.peer_rate, tuple((m, n) for m in counts for n in sizes if 0 <= m <= n)
        )
    eligible, bound = int(line["Eligible"].replace(",", "")), percent(line["Observed rate"].split()[0])
    few = range(1, 11)
    counts = [eligible - missed for missed in few] if "more" in line["Observed rate"] else few
    assert all(
        100 * met / eligible >= bound if "more" in line["Observed rate"] else 100 * met / eligible <= bound
        for met in counts
    )
    # Any of these would narrow the range.
    assert [line[name] for name in ("Gap (95% interval)", "Verdict", "Peers", "Patients short")] == [
        "",
        "hidden",
        "",
        "",
    ]
    return Rate(row.numerator, eligible, row.peer_rate, tuple((met, eligible) for met in counts))


def recovered(rates, reliability):
    """The hidden rates whose count of patients who met, or who missed, follows from the printed composite."""

    def composite(changes):
        counts = [changes.get(place, (rate.met, rate.eligible)) for place, rate in enumerate(rates)]
        gap = (
            sum(met for met, _ in counts) / sum(n * rate.peers for (_, n), rate in zip(counts, rates, strict=True)) - 1
        )
        return round(100 * gap), round(100 * reliability * gap)

    hidden = [place for place, rate in enumerate(rates) if rate.candidates]
    found = []
    for place in hidden:
        offsets = [{}, *({other: counts} for other in hidden if other != place for counts in rates[other].candidates)]
        worlds = product(rates[place].candidates, offsets)
        fitting = {own for own, offset in worlds if own[1] and composite({place: own} | offset) == composite({})}
        if len({met for met, _ in fitting}) == 1 or len({n - met for met, n in fitting}) == 1:
            found.append(rates[place])
    return found


def test_the_reader_recovers_8_missed_from_a_range_the_peers_and_the_composite():
    rate = Rate(17, 25, 0.889, tuple((met, 25) for met in range(15, 25)))
    assert recovered([rate], 0.6) == [rate]
    assert recovered([rate, Rate(20, 25, 0.7, rate.candidates)], 0.6) == []


def test_no_hidden_rate_follows_from_a_groups_page(site, query):
    tried = withheld = 0
    for composite in query("gem_group_composites"):
        page = Page(site / f"groups/{composite.tin}.html")
        lines = measure_lines(page)
        denominators = {int(line["Eligible"].replace(",", "")) for line in lines.values()}
        rated = [row for row in query("gem_group_rates", tin=composite.tin) if row.peer_rate is not None]
        rates = [read_rate(row, lines.get(row.measure_id), denominators) for row in rated]
        if any(tile.startswith("Quality") for tile in page.blocks["tile"]):
            assert recovered(rates, composite.reliability) == [], composite.tin
            tried += sum(bool(rate.candidates) for rate in rates)
        else:
            assert "recommended care" not in page.text and "measures that make up overall quality" not in page.text
            assert Page(site / "groups.html").row(query("group_names", tin=composite.tin)[0].group_name)[6:8] == [
                "",
                "",
            ]
            withheld += 1
    assert tried > 30 and withheld


def episodes_that_fit(low, high, rates_per_100):
    return [
        n
        for n in range(low, high + 1)
        if all(any(round(100 * k / n) == rate for k in range(9 * n)) for rate in rates_per_100)
    ]


def test_no_groups_episodes_follow_from_its_page(site):
    assert episodes_that_fit(31, 40, [153, 82, 35]) == [34]
    tried = 0
    for path in site.glob("groups/*.html"):
        page = Page(path)
        if found := re.search(r"This group has (\d+) to (\d+) episodes", page.text):
            low, high = map(int, found.groups())
            rates = [int(row[2]) for row in page.table("Per 100 episodes")]
            assert episodes_that_fit(low, high, rates) == list(range(low, high + 1))
            # Reliability is a function of the count, and a mean in full is a total over it.
            section = page.text.split("a year of care")[1].split("Providers Provider")[0]
            (tile,) = (tile for tile in page.blocks["tile"] if tile.startswith("CAD"))
            assert "Reliability" not in tile and "(O/E) cost ratio is" not in section and "followed in" not in section
            amounts = [row[2:4] for row in page.table("Cost per episode")]
            assert all(len(re.sub(r"\D", "", amount).rstrip("0")) <= 2 for row in amounts for amount in row)
            tried += 1
    assert tried


def test_attributes_and_pictures_are_no_finer_than_the_text(site):
    cells = re.findall(
        r'<td[^>]* data-value="([^"]*)">(.*?)</td>',
        "".join((site / f"{name}.html").read_text() for name in ("groups", "providers", "clinicians")),
    )
    assert len(cells) > 100
    for value, markup in cells:
        printed = numbers(re.sub(r"<[^>]*>", "", markup))[0].replace(",", "").replace("$", "")
        assert float(value) == pytest.approx(percent(printed) / (100 if "%" in printed else 1))


def rate_row(tin, met, eligible, measure_id=1, peers=0.8, guaranteed=0):
    return result(
        GroupRate, tin=tin, measure_id=measure_id, numerator=met, denominator=eligible, observed=met / eligible,
        attributed_people=900, peers=peers, people_met_by_attribution=guaranteed,
    )  # fmt: skip


def test_a_hidden_rate_does_not_follow_from_the_other_groups_peer_rates():
    rates = read_rates([rate_row("a", 47, 50), rate_row("b", 30, 60), rate_row("c", 80, 100)], [], ELEVEN)
    assert [rate.shown for rate in rates.values()] == [Shown.FEW_MISSED, Shown.BY_NAME, Shown.IN_FULL]
    # Here b's peers are a alone.
    rates = read_rates([rate_row("a", 47, 50), rate_row("b", 60, 60)], [], ELEVEN)
    assert rates["b", 1].shown is Shown.BY_NAME


def test_a_gap_does_not_tell_how_few_are_in_nephrology_alone():
    rows = [rate_row("few", 60, 80, peers=None, guaranteed=3), rate_row("many", 60, 80, peers=None, guaranteed=20)]
    assert [rate.shown for rate in read_rates(rows, [], ELEVEN).values()] == [Shown.BY_NAME, Shown.IN_FULL]


@pytest.mark.parametrize(("met", "reveals"), [((17,), True), ((20, 20), False), ((24, 24), True), ((25, 12), False)])
def test_a_composite_goes_when_it_would_single_out_a_count(met, reveals):
    """With one missed in each of two measures, the sum of two says so."""
    rates = read_rates([rate_row("a", count, 25, measure_id) for measure_id, count in enumerate(met)], [], ELEVEN)
    assert composite_would_reveal(rates.values(), 0.6, ELEVEN) == reveals


def test_a_hidden_rate_is_named_as_most_short_only_while_its_count_stays_open():
    """Twenty would reach the peers, and 15 to 24 are possible."""
    (rate,) = read_rates([rate_row("a", 15, 25)], [], ELEVEN).values()
    assert [may_be_named_as_most_short(rate, to_beat, ELEVEN) for to_beat in (3, 4)] == [True, False]


def test_a_finding_loses_its_counts_and_keeps_its_codes_and_no_page_has_the_inputs_path(sample_run, tmp_path):
    sql = """
        update input_quality set counts = '3' where check_name in ('claim_totals_dropped', 'cad_excluded_by_death');
        update run_parameters set value = '/home/analyst/client/2007' where name = 'input_dir';
    """
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    text = Page(tmp_path / "site/index.html").text
    assert "[hidden] lines of revenue code 0001 are" in text
    assert "[hidden] of [hidden] candidates died" in text
    assert not any(b"analyst" in page for page in contents(tmp_path / "site").values())


def test_a_finding_declares_the_count_that_it_gives(query):
    """These count months, groups or physicians."""
    impersonal = {"few_verdicts", "gem_lookback_not_covered", "gem_claims_end_early"}
    findings = [row for row in query("input_quality") if row.check_name not in impersonal]
    stated = [row for row in findings if str(row.row_count) in row.message.split()]
    assert len(stated) > 30
    for row in stated:
        assert str(row.row_count) in row.counts.split()
        assert not row.row_count or str(row.row_count) not in row.message_without_counts.split()


def change_of(joined, left, stayed, **stayers_with_any):
    """Each joiner costs $20,000 and each leaver cost $1,000. A stayer went from $5,000 to $5,700."""
    patients, earlier_patients = joined + stayed, left + stayed
    now, earlier = (20000 * joined + 5700 * stayed) / patients, (1000 * left + 5000 * stayed) / earlier_patients
    parts = {"joined": now - 5700, "left": 5000 - earlier, "inpatient_facility": 400, "tests": 200, "dme": 100}
    return result(
        Change, period_end=date(2007, 12, 31), earlier_period_end=date(2006, 12, 31), parts=parts, patients=patients,
        earlier_patients=earlier_patients, patients_joined=joined, patients_left=left, patients_stayed=stayed,
        observed_per_patient=now, earlier_observed_per_patient=earlier,
        patients_in_parts=dict.fromkeys(parts, stayed) | stayers_with_any,
    )  # fmt: skip


def handfuls_whose_cost_follows(movement, joined, left, stayed):
    """This reader even knows the counts. The unknowns are four total costs, and each figure is a sum of them."""
    sizes = {"joiners": joined, "leavers": left, "stayers now": stayed, "stayers earlier": stayed}
    joiners, leavers, stayers_now, stayers_earlier = unknowns = np.eye(4)
    now, earlier = (joiners + stayers_now) / (joined + stayed), (leavers + stayers_earlier) / (left + stayed)
    figures = {"joined": now - stayers_now / stayed, "left": stayers_earlier / stayed - earlier}
    known = [now, earlier, *(unknown for unknown, size in zip(unknowns, sizes.values(), strict=True) if not size)]
    known += [sum(figures[name] for name in part.names) for part in movement.parts if part.is_turnover]
    if movement.parts:
        known.append((stayers_now - stayers_earlier) / stayed)
    projection = np.linalg.pinv(known, rcond=1e-9) @ known
    return [
        name
        for (name, size), unknown in zip(sizes.items(), unknowns, strict=True)
        if 0 < size < 11 and np.allclose(projection @ unknown, unknown)
    ]


def with_any(**patients):
    costs = {"inpatient_facility": 3000, "tests": 500, "dme": 50}
    return Drivers([Bar((name,), cost, cost, patients.get(name, 500)) for name, cost in costs.items()])


def test_the_reader_recovers_the_cost_of_two_joiners_from_the_whole_change():
    assert handfuls_whose_cost_follows(movement_of(change_of(2, 30, 80), with_any(), MinCell(1)), 2, 30, 80) == [
        "joiners"
    ]


def test_no_handful_of_joiners_leavers_or_stayers_follows_from_a_change():
    pictures = 0
    for joined, left, stayed in product([0, 2, 9, 23], [0, 3, 8, 31], [4, 87]):
        if min(joined, left) + stayed < 11:
            continue
        movement = movement_of(change_of(joined, left, stayed), with_any(), ELEVEN)
        assert handfuls_whose_cost_follows(movement, joined, left, stayed) == []
        # With this period's count, any one of the others gives a second.
        is_any_small = any(0 < count < 11 for count in (joined, left, stayed))
        assert (movement.turnover == "") == is_any_small
        amounts = {abs(part.dollars) for part in movement.parts}
        assert {abs(whole(text)) for text in re.findall(r"\((\S+)\)", movement.summary)} <= amounts
        pictures += bool(movement.parts)
    assert pictures == 16 - 6, "With 87 stayers, 6 of the 16 pairs sum to a handful."


@pytest.mark.parametrize(("stayers", "patients_now"), [(6, 500), (90, 6)])
def test_a_category_that_few_had_is_named_as_the_cause_but_given_only_with_another(stayers, patients_now):
    change = change_of(0, 0, 90, inpatient_facility=stayers)
    movement = movement_of(change, with_any(inpatient_facility=patients_now), ELEVEN)
    assert [(part.names, part.dollars) for part in movement.parts[2:]] == [
        (("dme", "inpatient_facility"), 500),
        (("tests",), 200),
    ]
    assert movement.summary.endswith("The largest cause is inpatient care for the patients who stayed.")


def test_no_page_counts_the_patients_of_a_period_that_differs_by_a_few(monthly_run, monthly_site):
    rows = monthly_run.rows(
        "select distinct tin, earlier_patients from gem_group_changes inner join gem_groups using (tin) "
        "where listed_provider_count > 1 and (patients_joined between 1 and 10 or patients_left between 1 and 10)"
    )
    assert len(rows) > 5
    for tin, earlier_patients in rows:
        page = Page(monthly_site / f"groups/{tin}.html")
        section = page.text.split(" Trend ")[1].split("CAD episodes: a year of care")[0].split("Providers Provider")[0]
        assert str(earlier_patients) not in numbers(section) and not page.table("Part of the change")


def test_an_earlier_rate_is_in_whole_percents_and_only_where_neither_side_is_small(monthly_run, monthly_site):
    lines = {path.stem: measure_lines(Page(path)) for path in monthly_site.glob("groups/0*.html")}
    shown = withheld = 0
    for tin, measure_id, met, missed in monthly_run.rows(
        "select tin, measure_id, numerator, denominator - numerator from gem_group_rate_history "
        "where period_end = '2006-09-30'"
    ):
        if line := lines.get(tin, {}).get(measure_id):
            if rate := line.get("Earlier rate"):
                assert not (0 < met < 11 or 0 < missed < 11) and abs(whole(rate) - 100 * met / (met + missed)) <= 0.5
            shown, withheld = shown + bool(rate), withheld + (0 < missed < 11)
    assert shown and withheld


@pytest.fixture(scope="module")
def site_with_handfuls(monthly_run, tmp_path_factory):
    """The solo practice keeps 3 patients and joins network 2. Practice 3 had 7 patients in the first period."""
    folder = tmp_path_factory.mktemp("handfuls")
    sql = f"""
        delete from gem_attributions where tin = '{SOLO_TIN}' and person_id not in (
            select person_id from gem_attributions where tin = '{SOLO_TIN}' order by person_id limit 3
        );
        update gem_group_costs set patients = 3 where tin = '{SOLO_TIN}';
        insert into group_organizations (tin, organization) values ('{SOLO_TIN}', 'Synthetic network 2');
        update gem_organization_costs set patients = patients + 3 where organization = 'Synthetic network 2';
        update gem_group_history set primary_care_patients = 7, cost_patients = 7, quality_patients = 7
        where tin = '000000003' and period_end = '2006-09-30';
        create schema main_profiling_work;
        update gem_group_changes set earlier_patients = 7 where tin = '000000007';
        update run_parameters set value = 'false' where name = 'cad_enabled';
    """
    run = altered(monthly_run, folder, sql)
    command(run, "report", "--out", folder / "site")
    return run, folder / "site"


def test_a_period_with_few_patients_has_no_figure_in_the_trend_or_the_change(site_with_handfuls):
    _, site = site_with_handfuls
    costs, qualities, paid = Page(site / "groups/000000003.html").tables_of("12 months to")
    assert costs[0][1:] == qualities[0][1:] == ["", "", "Hidden"] and paid[0][1:] == ["", "hidden"]
    assert "Observed cost per primary care patient" not in Page(site / "groups/000000007.html").text
    assert ["Primary care practice 3", "Not rated earlier", ""] in [row[:3] for row in Page(site / "index.html").rows]


def test_no_groups_patients_follow_from_the_organizations_and_the_total(site_with_handfuls):
    run, site = site_with_handfuls
    rows = run.rows(
        "select tin, organization, count(*) from gem_attributions left join group_organizations using (tin) "
        "where specialty = 'primary_care' group by all"
    )
    counts = {tin: people for tin, _, people in rows}
    shown = {row[3] for row in Page(site / "groups.html").table("Group") if row[2] == "Primary care"}
    published = [list(counts), *([tin] for tin, people in counts.items() if str(people) in shown)]
    members = {name: [tin for tin, own, _ in rows if own == name] for _, name, _ in rows}
    assert small_counts_that_follow(counts, [*published, members["Synthetic network 2"]]) == [[SOLO_TIN]]

    with_count = [row[0] for row in Page(site / "organizations.html").table("Organization") if row[2] != "hidden"]
    assert with_count == ["Synthetic network 3"]
    assert not small_counts_that_follow(counts, published + [members[name] for name in with_count])
    # In full, the cost per patient would give the cost of the three.
    page = organization_page(site, "Synthetic network 2")
    amounts = [page.row("Primary care")[4], *(row[2] for row in page.tables_of("12 months to")[-1])]
    assert all(len(str(whole(amount)).rstrip("0")) <= 2 for amount in amounts) and not page.table("Cost per patient")


def test_nothing_small_follows_from_groups_organizations_and_the_total():
    chance = random.Random(5)
    shown = 0
    for _ in range(400):
        counts = {f"g{i}": chance.choice([1, 4, 10, 11, 30, 200]) for i in range(chance.randint(2, 9))}
        organization_of = {tin: chance.choice(["x", "y", "z", None]) for tin in counts}
        members = {name: [tin for tin in counts if organization_of[tin] == name] for name in ("x", "y", "z", None)}
        hidden = ELEVEN.in_total({tin: (people,) for tin, people in counts.items()})
        pools = {name: [tin for tin in tins if tin in hidden] for name, tins in members.items()}
        cells = {name: [(counts[tin],) for tin in pool] for name, pool in pools.items()}
        closed = ELEVEN.in_unions({name: pool for name, pool in cells.items() if name and pool}, cells[None])
        totals = [tins for name, tins in members.items() if name and name not in closed]
        published = [[tin] for tin in counts if tin not in hidden] + totals
        published += [list(counts)] * (sum(counts.values()) > 10)
        rest = [tin for name in [None, *closed] for tin in pools[name]]
        assert not small_counts_that_follow(counts, published, [*pools.values(), rest])
        shown += sum(map(bool, totals))
    assert shown > 300


def test_no_hidden_rate_follows_from_an_organization_less_its_groups(monthly_run, monthly_site):
    def counts_by_measure(page):
        lines = measure_lines(page)
        return {key: (whole(line["Met"]), whole(line["Eligible"])) for key, line in lines.items() if line["Met"]}

    with_rate = monthly_run.rows(
        "select organization, measure_id from gem_group_rates inner join group_organizations using (tin) "
        "where denominator > 0"
    )
    tried = 0
    for path in monthly_site.glob("organizations/*.html"):
        page = Page(path)
        members = [counts_by_measure(Page(path.parent / link)) for link in page.links if "groups/" in link]
        name = page.text.split(" · ")[0]
        for measure_id, (met, eligible) in counts_by_measure(page).items():
            shown = [member[measure_id] for member in members if measure_id in member]
            met, eligible = met - sum(count for count, _ in shown), eligible - sum(count for _, count in shown)
            assert not any(0 < abs(count) < 11 for count in (met, eligible, eligible - met))
            assert with_rate.count((name, measure_id)) - len(shown) != 1
            tried += 1
    assert tried > 10


def test_no_listed_persons_reason_follows_from_the_funnel_or_a_finding(monthly_site):
    page = Page(monthly_site / "index.html")
    funnel = dict(page.table("GEM attribution"))
    *reasons, (_, total) = page.table("On the list, but excluded")
    shown = {title: whole(people) for title, people in reasons if people != "hidden"}
    assert shown and len(shown) < len(reasons) - 1
    remainders = [whole(total) - sum(shown.values()), *(-whole(funnel[title]) - shown[title] for title in shown)]
    assert not any(0 < count < 11 for count in [*shown.values(), *remainders])
    assert "of the people on the patient list" not in page.text and "the claims alone would put" not in page.text


def test_a_list_of_nearly_everyone_does_not_give_away_the_few_who_are_not_on_it():
    counts = {"same_group": 900, "other_group": 60, "list_only": 36, "claims_only": 0}
    assert shown_outcomes(counts, 4, [1000, 996], ELEVEN) == counts | {"list_only": HIDDEN}
    # Of the 40 who are not on the list, the claims would attribute all but 3.
    assert shown_outcomes(counts | {"claims_only": 37}, 0, [1036, 996], ELEVEN)["claims_only"] is HIDDEN


@pytest.mark.parametrize(
    ("counts", "hidden", "total"),
    [
        ({"hospice": 30, "died": 20}, set(), 50),
        ({"died": 3}, {"died"}, HIDDEN),
        ({"hospice": 30, "died": 48}, {"died"}, HIDDEN),
        ({"hospice": 28, "died": 48}, {"hospice", "died"}, HIDDEN),
        ({"hospice": 15, "died": 3}, {"hospice", "died"}, 18),
    ],
)
def test_the_listed_who_are_left_out_stand_clear_of_the_funnel(counts, hidden, total):
    funnel = Funnel([], [], [1080, 1000, 900], {"hospice": 30, "died": 50, "not_listed": 100})
    shown = shown_left_out(counts, funnel.removed, ELEVEN)
    assert {reason for reason, people in shown.items() if people is HIDDEN} == hidden
    assert shown_total(counts, shown, funnel, ELEVEN) == total
