"""A reader who tries to work out each hidden count of a group's public page from all the figures on it.

The reader is given more than the page: each measure's peer rate and the composite's reliability. A count is recovered
when no other count would have led to the same figures.
"""

import re
from dataclasses import dataclass
from itertools import product

import pytest
from commands_support import Page, altered, command, contents, numbers, result

from physician_profiling.report.rate_disclosure import (
    Shown,
    composite_would_reveal,
    may_be_named_as_most_short,
    read_rates,
)
from physician_profiling.report.suppression import MinCell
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
        header = next((table[0] for table in page.tables if table[0][0] == "Measure"), [])
        lines = {int(row[0].split(".")[0]): dict(zip(header, row, strict=True)) for row in page.table("Measure")}
        denominators = {int(line["Eligible"].replace(",", "")) for line in lines.values()}
        rated = [row for row in query("gem_group_rates", tin=composite.tin) if row.peer_rate is not None]
        rates = [read_rate(row, lines.get(row.measure_id), denominators) for row in rated]
        if any(tile.startswith("Quality") for tile in page.blocks["tile"]):
            assert recovered(rates, composite.reliability) == [], composite.tin
            tried += sum(bool(rate.candidates) for rate in rates)
        else:
            assert "recommended care" not in page.text and "measures in the composite" not in page.text
            assert Page(site / "groups.html").row(query("group_names", tin=composite.tin)[0].group_name)[5:7] == [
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
        if found := re.search(r"this one has (\d+) to (\d+) episodes", page.text):
            low, high = map(int, found.groups())
            rates = [int(row[2]) for row in page.table("Per 100 episodes")]
            assert episodes_that_fit(low, high, rates) == list(range(low, high + 1))
            # Reliability is a function of the count, and a mean in full is a total over it.
            section = page.text.split("(CAD)")[-1].split("Providers Provider")[0]
            (tile,) = (tile for tile in page.blocks["tile"] if tile.startswith("CAD"))
            assert "Reliability" not in tile and "O/E is" not in section and "followed in" not in section
            amounts = [row[2:4] for row in page.table("Cost an episode")]
            assert all(len(re.sub(r"\D", "", amount).rstrip("0")) <= 2 for row in amounts for amount in row)
            tried += 1
    assert tried


def test_attributes_and_pictures_are_no_finer_than_the_text(site):
    cells = re.findall(
        r'<td[^>]* data-value="([^"]*)">(.*?)</td>',
        (site / "groups.html").read_text() + (site / "providers.html").read_text(),
    )
    assert len(cells) > 100
    for value, markup in cells:
        printed = numbers(re.sub(r"<[^>]*>", "", markup))[0].replace(",", "")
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
