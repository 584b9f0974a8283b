"""Every figure on the confidential report's pages, against the marts. The public report is held to these pages."""

import math
import re
from collections import Counter
from statistics import median

import pytest
from commands_support import Page, cad_section, numbers

from physician_profiling.titles import service_title
from physician_profiling.wording import label

MINUS = "\N{MINUS SIGN}"
STATISTICS = ("mean", "min", "median", "max")


def money(value):
    return f"${value:,.0f}"


def signed(value):
    points = round(100 * value)
    return f"{'+' if points > 0 else MINUS if points else ''}{abs(points)}%"


def two_places(value):
    return "\N{EN DASH}" if value is None else f"{value:.2f}"


def floored(value):
    return two_places(None if value is None else math.floor(100 * value) / 100)


def verdict(row):
    if getattr(row, "no_verdict_reason", None) == "too_few_peer_episodes" or row.verdict == "too_few_groups":
        return "Too few peers"
    return label(row.conclusion)


def limits(row):
    """Whole percents. One that would round onto 0, or onto a tenth that it lies beyond, keeps a decimal."""
    is_nearly_narrow = row.conclusion == "cannot_tell" and max(-row.gap_low, row.gap_high) < 0.105

    def limit(value):
        whole = round(100 * value)
        if whole and not (is_nearly_narrow and abs(whole) == 10):
            return signed(value)
        tenths = round(100 * value, 1)
        tenths += math.copysign(0.1, 100 * value - whole) * (tenths == whole)
        return f"{tenths:+.1f}%".replace("-", MINUS)

    return [limit(row.gap_low), limit(row.gap_high)]


def is_compared(row):
    return row.verdict in ("higher", "lower", "no_different")


def interval(row):
    return [signed(row.gap), "95%", *limits(row)] if is_compared(row) else []


def gap_cell(row):
    return "{} ({} to {})".format(signed(row.gap), *limits(row)) if is_compared(row) else ""


def stake_cell(row):
    """Dollars at stake, to three significant digits."""

    def rounded(value):
        digits = 2 - math.floor(math.log10(abs(value)))
        return ("+" if value > 0 else MINUS) + money(abs(round(value, digits)))

    amounts = (row.excess_cost, row.excess_cost_low, row.excess_cost_high)
    return "{} ({} to {})".format(*map(rounded, amounts)) if is_compared(row) else ""


def opening_figures(row, cases, observed, peers):
    """What a cost's first sentences open with. `observed` and `peers` are in dollars."""
    count = [f"{cases:,}"] * (cases > 1)
    if row.conclusion in ("higher", "lower"):
        return [*count, f"{abs(row.gap):.0%}", "95%", *limits(row), money(abs(row.gap * peers))]
    return count + (interval(row) or [money(observed)])


def episode_opening(row, peer_ratio):
    peers = (peer_ratio or 0) * row.expected_total / row.episodes
    return opening_figures(row, row.episodes, row.observed_total / row.episodes, peers)


def bars(rows):
    return {row[0]: row[2:] for row in rows}


def assert_services(rows, marts, own, peers):
    known = {service_title(row.code_system, row.code): (getattr(row, own), getattr(row, peers)) for row in marts}
    for name, *shown in rows:
        difference = round(known[name][0]) - round(known[name][1])
        assert shown == [*map(money, known[name]), ("+" if difference > 0 else MINUS) + money(abs(difference))]
    if known:
        assert abs(known[rows[0][0]][0] - known[rows[0][0]][1]) == max(abs(a - b) for a, b in known.values())


def assert_episode_reasons(page, query, subject):
    drivers = [row for row in query("cad_cost_drivers", subject_id=subject) if row.peer_episodes]
    uses = {"admissions", "emergency_visits", "repeat_revascularization"}
    costs = {
        label(r.driver): [money(r.per_episode), money(r.peer_per_episode)] for r in drivers if r.driver not in uses
    }
    assert bars(page.table("Cost per episode")) == costs
    assert bars(page.table("Per 100 episodes")) == {
        label(row.driver): [f"{100 * row.per_episode:.0f}", f"{100 * row.peer_per_episode:.0f}"]
        for row in drivers
        if row.driver in uses
    }
    services = query("cad_service_differences", subject_id=subject)
    assert_services(
        page.table("Services that differ most in cost per episode"),
        services,
        "cost_per_episode",
        "peer_cost_per_episode",
    )


def assert_reason_is_the_largest_bar(sentence, gap, costs, uses):
    if found := re.search(r"observed gap is .*?, at (\S+) per \w+ against (\$[\d,]*\d)(.*)", sentence):
        gaps = {tuple(row[2:]): math.copysign(1, gap) * (_whole(row[2]) - _whole(row[3])) for row in costs}
        assert gaps[found[1], found[2]] >= max(gaps.values()) - 1
        split, _, repeats = found[3].partition("A repeat")
        if "admissions" in split:
            from_number, own, per, peers, from_cost, *each = numbers(split)
            assert [own, peers] == bars(uses)["Admissions"]
            assert _amount(from_number) + _amount(from_cost) == _whole(found[1]) - _whole(found[2])
            for total, admissions, cost in zip(found.groups(), (own, peers), each, strict=False):
                assert _whole(total) * _whole(per) / _whole(cost) == pytest.approx(_whole(admissions), abs=0.7)
        if repeats:
            own, cases, peers = numbers(repeats)
            assert [f"{100 * int(own) / int(cases):.0f}", peers[:-1]] == bars(uses)["Episodes with a repeat procedure"]
    return bool(found)


def _amount(text):
    return -_whole(text) if text.startswith(MINUS) else _whole(text)


def _whole(text):
    return int(re.sub(r"\D", "", text))


def test_every_providers_page(confidential_site, query):
    explained = 0
    for rating in query("cad_provider_reliability"):
        key, mean = {"provider_id": rating.provider_id}, rating.observed_total / rating.episodes
        page = cad_section(confidential_site, rating.provider_id)
        (opening,) = page.blocks["opening"]
        expected = episode_opening(rating, rating.specialty_ratio)
        assert numbers(opening)[: len(expected)] == expected
        explained += assert_reason_is_the_largest_bar(
            opening, rating.gap, page.table("Cost per episode"), page.table("Per 100")
        )

        standing, ratios, reliability = page.blocks["tile"]
        assert verdict(rating) in standing
        assert numbers(standing) == interval(rating)
        both = [two_places(value) for value in (rating.observed_to_expected, rating.specialty_ratio) if value]
        assert numbers(ratios) == [*both, money(mean)]
        assert reliability.split()[4] == floored(rating.reliability)
        assert_episode_reasons(page, query, rating.provider_id)

        tiers = {label(row.attribution_rule): row for row in query("cad_provider_tiers", **key)}
        for rule, ratio, rank, gap, shown in page.table("Rule"):
            assert gap == gap_cell(tiers[rule])
            assert [ratio, rank] == [two_places(tiers[rule].observed_to_expected), label(tiers[rule].tier)]
            assert shown in ("None given", "No episodes") or verdict(tiers[rule]).startswith(shown)
        strata = [row for row in query("cad_provider_stratum_results", **key) if not row.no_verdict_reason]
        assert set(page.blocks["strata"]) == {f"{label(r.stratum)}: {verdict(r)}, {gap_cell(r)}." for r in strata}
    assert explained > 30


def test_every_providers_summary_table_is_whole(confidential_site, query):
    for own in query("cad_provider_summaries", stratum="all", comparison_group="provider"):

        def line(column, write, stratum="all", own=own):
            rows = {r.comparison_group: r for r in query("cad_provider_summaries", provider_id=own.provider_id)
                    if r.stratum == stratum}  # fmt: skip
            values = [getattr(rows[group], column) for group in ("provider", "peer", "non_peer", "national")]
            return ["\N{EN DASH}" if value is None else write(value) for value in values]

        percent, count = "{:.1%}".format, "{:,}".format
        expected = [line("episodes", count)]
        for name, write in (("observed", money), ("expected", money), ("ratio", two_places)):
            expected += [line(f"{name}_{statistic}", write) for statistic in STATISTICS]
        expected += [line("share_ratio_ge_2", percent), line("share_ratio_ge_2_5", percent)]
        if own.share_ge_peer_p75 is None:
            expected.append(["\N{EN DASH}", ""])
        else:
            limits = f"95% interval {own.share_ci_low:.1%} to {own.share_ci_high:.1%}"
            expected.append([percent(own.share_ge_peer_p75), limits])
        for stratum in ("single", "multiple"):
            expected += [line("episodes", count, stratum), line("ratio_mean", two_places, stratum)]
        page = Page(confidential_site / f"providers/{own.provider_id}.html")
        (table,) = (table for table in page.tables if table[0][-1] == "All in this data")
        assert [row[1:] for row in table[1:] if len(row) > 1] == expected


def test_every_providers_episodes(confidential_site, query):
    for provider in query("cad_provider_reliability"):
        episodes = query("from cad_attributions join cad_episodes using (person_id)", provider_id=provider.provider_id)
        rows = cad_section(confidential_site, provider.provider_id).table("Patient")
        assert [[cell.rstrip("*") for cell in row] for row in rows if len(row) > 1] == [
            [
                row.person_id,
                str(row.trigger_date),
                money(row.total_cost),
                money(row.expected_cost),
                two_places(row.observed_to_expected),
                f"{row.visit_count} of {row.episode_visit_count}",
            ]
            for row in sorted(episodes, key=lambda row: (-row.total_cost, row.person_id))
        ]
        repeats = sum(row.stratum == "multiple" for row in episodes)
        assert sum(row[0].startswith("Had a repeat") for row in rows) == repeats


def test_every_groups_costs(confidential_site, query):
    explained = 0
    for card in query("gem_group_scorecards"):
        page = Page(confidential_site / f"groups/{card.tin}.html")
        costs = sorted(query("gem_group_costs", tin=card.tin), key=lambda row: row.specialty != card.cost_specialty)
        assert sorted(page.table("Attributed in")) == sorted(
            [label(row.specialty), gap_cell(row), verdict(row), stake_cell(row), f"{row.patients:,}",
             money(row.observed_per_patient),
             money(row.peer_ratio * row.expected_per_patient) if row.peer_ratio else "\N{EN DASH}",
             signed(row.observed_to_expected / row.peer_ratio - 1) if row.peer_ratio else "\N{EN DASH}",
             floored(row.reliability)]
            for row in costs
        )  # fmt: skip
        tiles = {tile.split(" ")[0]: tile for tile in page.blocks["tile"]}
        composites = query("gem_group_composites", tin=card.tin)
        for title, rows in [
            ("Total", costs[:1]),
            ("Quality", composites),
            ("CAD", query("cad_group_results", tin=card.tin)),
        ]:
            assert (title in tiles) == bool(rows)
            for row in rows:
                reliability = [floored(row.reliability)] + ["0.70"] * (row.reliability < 0.7) if row.reliability else []
                assert verdict(row) in tiles[title]
                assert numbers(tiles[title]) == interval(row) + reliability
        for row in query("cad_group_results", tin=card.tin):
            observed = signed(row.observed_to_expected / row.peer_ratio - 1)
            ratios = f"is {row.observed_to_expected:.2f}, against {row.peer_ratio:.2f} for peers"
            assert f"{ratios}: an observed gap of {observed}" in page.text
            expected = episode_opening(row, row.peer_ratio)
            assert numbers(re.search(r"the \S+ CAD episode.*", page.text)[0])[: len(expected)] == expected
            assert_episode_reasons(page, query, card.tin)
        for row in filter(is_compared, composites):
            figures = numbers(page.blocks["opening"][-1])
            assert figures[0] in (signed(row.gap), f"{abs(row.gap):.0%}") and figures[2:4] == limits(row)
            assert f"the observed gap is {signed(row.composite - 1)}." in page.text

        for main in costs[:1]:
            opening = page.blocks["opening"][0]
            peers = (main.peer_ratio or 0) * main.expected_per_patient
            expected = opening_figures(main, main.patients, main.observed_per_patient, peers)
            assert numbers(opening)[: len(expected)] == expected
            explained += assert_reason_is_the_largest_bar(
                opening, main.gap, page.table("Cost per patient"), page.table("Per 1,000")
            )
        compared = [row for row in costs if row.peer_ratio]
        compared[1:] = sorted(compared[1:], key=lambda row: (-row.patients, row.specialty))
        tables = [
            page.tables_of(heading)
            for heading in ("Cost per patient", "Per 1,000", "Services that differ most in cost per patient")
        ]
        for row, categories, uses, services in zip(compared, *tables, strict=True):
            key = {"tin": card.tin, "specialty": row.specialty}
            assert bars(categories) == {
                label(each.category): [money(each.observed_per_patient), money(each.peer_per_patient)]
                for each in query("gem_group_category_costs", **key)
                if each.observed_per_patient or each.peer_per_patient
            }
            figures = vars(row)
            assert bars(uses) == {
                label(use): [
                    f"{figures[f'{use}_per_1000']:,.0f}",
                    f"{figures[f'expected_{use}_per_1000'] * figures[f'others_{use}_ratio']:,.0f}",
                ]
                for use in ("admissions", "emergency_visits", "post_acute_days")
            }
            assert_services(
                services, query("gem_service_differences", **key), "cost_per_patient", "peer_cost_per_patient"
            )
    assert explained > 10


def test_every_groups_measures_roster_and_care_gaps(confidential_site, query):
    for group in query("gem_groups", is_medical_group=True):
        page = Page(confidential_site / f"groups/{group.tin}.html")
        rates = query("from gem_group_rates order by coalesce(patients_short, 0) desc, measure_id", tin=group.tin)
        assert [[row[0].rstrip("*"), *row[1:]] for row in page.table("Measure")] == [
            [
                f"{row.measure_id}. {row.measure_name}",
                "",
                gap_cell(row),
                verdict(row),
                f"{row.rate:.1%}",
                "" if row.peer_rate is None else f"{row.peer_rate:.1%}",
                f"{median(r.rate for r in query('gem_group_rates', measure_id=row.measure_id) if r.denominator):.1%}",
                f"{row.numerator:,}",
                f"{row.denominator:,}",
                str(row.patients_short or ""),
            ]
            for row in rates
            if row.denominator
        ]
        assert not rates or all(row.measure_name in page.text for row in query("gem__measures", source="Appendix C"))

        roster = {row[0].split()[-1]: row for row in page.table("Provider")}
        assert roster.keys() >= {row.provider_id for row in query("gem_group_providers", tin=group.tin)}
        for provider_id, row in roster.items():
            for rating in query("cad_provider_reliability", provider_id=provider_id):
                assert row[-3:] == [str(rating.episodes), gap_cell(rating), verdict(rating)]

        gaps = {(row.person_id, row.measure_id) for row in query("gem_care_gaps", tin=group.tin)}
        assert (f"../care-gaps/{group.tin}.html" in page.links) == bool(gaps)
        if gaps:
            listed = Page(confidential_site / f"care-gaps/{group.tin}.html")
            assert {row[0]: int(row[1]) for row in listed.table("Patient")} == Counter(person for person, _ in gaps)
            missed = {
                row.measure_id: row.denominator - row.numerator for row in rates if row.denominator > row.numerator
            }
            assert {int(row[0].split(".")[0]): int(row[1]) for row in listed.table("Measure")} == missed
            assert ("Screening: the claims cover only 30% of this measure" in listed.text) == (12 in missed)


def test_a_bars_length_is_its_figure(confidential_site, query):
    provider = max(query("cad_provider_reliability"), key=lambda row: row.episodes).provider_id
    page = Page(confidential_site / f"providers/{provider}.html")
    figures = [_whole(cell) for row in page.table("Cost per episode") for cell in row[2:]]
    widths = [float(tag["style"][6:-1]) for tag in page.attributes if tag.get("style", "").startswith("width:")]
    assert widths[: len(figures)] == pytest.approx([100 * figure / max(figures) for figure in figures], abs=0.07)


def test_the_overview_says_when_its_counts_leave_out_hidden_groups(site, confidential_site):
    public, confidential = (Page(folder / "index.html").blocks["opening"][0] for folder in (site, confidential_site))
    assert numbers(public) != numbers(confidential)
    assert "hidden for privacy" in public
    assert "hidden for privacy" not in confidential


def test_the_overview(confidential_site, query):
    page, cards = Page(confidential_site / "index.html"), query("gem_group_scorecards")
    costs = [
        row
        for row in query("gem_group_costs")
        if query("gem_group_scorecards", tin=row.tin, cost_specialty=row.specialty)
    ]
    levels = [costs, query("gem_group_composites")]
    rated = [[row for row in rows if not row.verdict.startswith("too_few")] for rows in levels]
    counts = [Counter(row.conclusion for row in rows) for rows in rated]
    names = ("higher", "lower", "no_different", "cannot_tell")
    assert numbers(page.blocks["opening"][0]) == [str(count[name]) for count in counts for name in names]
    groups = [row for row in query("cad_group_results") if (confidential_site / f"groups/{row.tin}.html").exists()]
    cad = Page(confidential_site / "cad.html")
    tallies = page.blocks["tally"] + cad.blocks["tally"]
    for tally, rows in zip(tallies, [*rated, groups, query("cad_provider_reliability")], strict=True):
        assert {name: int(n) for n, name in re.findall(r"(\d+) (\D+[a-z])", tally) if int(n)} == Counter(
            map(verdict, rows)
        )

    ticks = [int(text.replace(MINUS, "-")[:-1]) / 100 for text in numbers(page.blocks["scatter"][0])]
    across = sum(tag.get("class", "").startswith("across") for tag in page.attributes)
    ends = [(ticks[0], ticks[across - 1]), (ticks[across], ticks[-1])]
    points = {tag["href"][7:-5]: tag for tag in page.attributes if tag.get("class", "").startswith("point")}
    assert points.keys() == {row.tin for row in rated[0]} & {row.tin for row in rated[1]}
    gaps = {}
    for card in (card for card in cards if card.tin in points):
        truth = [round(card.cost_gap, 2), round(card.quality_gap, 2)]
        results = [row for rows in rated for row in rows if row.tin == card.tin]
        assert numbers(points[card.tin]["title"].split(":")[1]) == [*interval(results[0]), *interval(results[1])]
        drawn = [
            low + (high - low) * float(at) / 100
            for at, (low, high) in zip(re.findall(r"[\d.]+", points[card.tin]["style"]), ends, strict=True)
        ]
        assert drawn == pytest.approx(truth, abs=0.001)
        (name,) = query("group_names", tin=card.tin)
        gaps[name.group_name] = [gap_cell(each) for each in results]
    listed = page.table("Furthest from peers")
    assert listed
    for row in listed:
        assert [cells for name, cells in gaps.items() if row[0].endswith(name)] == [row[1:]]

    distribution = {(row.stratum, label(row.category)): row for row in query("cad_cost_distribution")}
    assert len(cad.table("Cost per episode")) > 5
    for name, *shown in cad.table("Cost per episode"):
        row, means = distribution["all", name], [distribution[stratum, name].mean for stratum in ("single", "multiple")]
        amounts = map(money, [row.median, row.p95, row.standard_deviation, *means])
        assert shown == [money(row.mean), f"{row.share_of_cost:.1%}", *amounts]
    (fit,) = query("cad_risk_evaluation", is_in_use=True, cohort="full")
    assert f"(O/E) ratio is {fit.observed_to_predicted:.2f}, where 1 is ideal" in cad.text
    assert f"the share of variation explained (R²) is {fit.r_squared:.2f}" in cad.text
    total = distribution["all", "Total"]
    assert f"{total.episodes:,} episodes, at {money(total.mean)} each" in cad.text
    for row in query("cad_attribution_sensitivity"):
        changes = [
            str(row.providers_rated_under_both),
            f"{row.share_changing_tier:.1%}",
            f"{row.share_changing_verdict:.1%}",
        ]
        changes = [""] * 3 if row.attribution_rule == "published" else changes
        assert cad.row(label(row.attribution_rule)) == [f"{row.share_attributed:.1%}", str(row.providers), *changes]
    for where, heading, mart in ((cad, "CAD episodes", "cad_funnel"), (page, "GEM attribution", "gem_funnel")):
        steps, shown = query(f"from {mart} order by step_number"), dict(where.table(heading))
        assert all(_whole(shown[label(step.step)]) == step.people_removed for step in steps[1:])
        assert list(shown.values())[-1] == f"{steps[-1].people_remaining:,}"
    places = Counter(
        (str(r.list_rank), f"{r.events:,}", money(r.standard_cost), f"{r.share_of_cost:.1%}")
        for r in query("cad_top_services")
    )
    assert (
        Counter(
            (row[0].split()[0], *row[1:])
            for table in cad.tables_of("")
            for row in table
            if len(row) == 4 and row[2][:1] == "$" and row[0][0].isdigit()
        )
        == places
    )


def test_the_lists(confidential_site, query):
    providers, groups = (Page(confidential_site / f"{name}.html") for name in ("providers", "groups"))
    for row in query("from cad_provider_reliability join provider_names using (provider_id)"):
        ratios = map(two_places, (row.observed_to_expected, row.specialty_ratio))
        assert providers.row(row.provider_name)[1:-1] == [
            str(row.episodes),
            *ratios,
            floored(row.reliability),
            gap_cell(row),
            verdict(row),
        ]
    for card in query("from gem_group_scorecards join group_names using (tin) where cost_patients > 0"):
        (cost,) = query("gem_group_costs", tin=card.tin, specialty=card.cost_specialty)
        expected = [label(cost.specialty), f"{cost.patients:,}", gap_cell(cost), verdict(cost), stake_cell(cost)]
        for rows in [query("gem_group_composites", tin=card.tin), query("cad_group_results", tin=card.tin)]:
            for row in rows:
                expected += [gap_cell(row), verdict(row)]
            expected += ["", ""] * (not rows)
        assert groups.row(card.group_name)[1:] == expected
    most_at_stake = query(
        "select group_name from gem_group_costs join gem_group_scorecards using (tin) join group_names using (tin) "
        "where specialty = cost_specialty and verdict not like 'too_few%' order by excess_cost desc"
    )
    assert [row[0] for row in groups.table("Group")[: len(most_at_stake)]] == [row.group_name for row in most_at_stake]
