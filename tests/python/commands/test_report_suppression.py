"""No small count is shown, or follows from those that are."""

import random
import re

import numpy as np
import pytest
from commands_support import Page, altered, cad_section, command, result

from physician_profiling.report.costs import Cost
from physician_profiling.report.drivers import read_drivers
from physician_profiling.report.findings import _message
from physician_profiling.report.funnels import _funnel
from physician_profiling.report.sentences import cost_sentences
from physician_profiling.report.standing import Gap, Standing
from physician_profiling.report.suppression import HIDDEN, Hidden, HiddenInTree, MinCell
from physician_profiling.results.cohorts import FunnelStep
from physician_profiling.results.costs import Driver, ServiceDifference
from physician_profiling.results.run import Finding
from physician_profiling.wording import label

ELEVEN = MinCell(11)


def small_counts_that_follow(counts, published, sums=()):
    """A reader's best: each cell, or listed sum of cells, that is small and a linear combination of published sums."""
    names = list(counts)

    def vector(members):
        return [float(name in members) for name in names]

    known = np.array([vector(members) for members in published] or [vector([])])
    projection = np.linalg.pinv(known, rcond=1e-9) @ known
    return [
        members
        for members in [*([name] for name in names), *sums]
        if 0 < sum(counts[name] for name in members) < 11 and np.allclose(projection @ vector(members), vector(members))
    ]


def test_the_reader_finds_a_small_count_by_subtraction():
    assert small_counts_that_follow({"a": 3, "b": 20}, [["a", "b"], ["b"]]) == [["a"]]


@pytest.mark.parametrize(
    ("counts", "hidden"),
    [
        ({"a": 0, "b": 11, "c": 50}, ""),
        ({"a": 10, "b": 11, "c": 50, "d": 0}, "ab"),
        ({"a": 5, "b": 6, "c": 50}, "ab"),
        ({"a": 5, "b": 5, "c": 50, "d": 60}, "abc"),
        (dict.fromkeys("abcdefghijk", 1) | {"y": 20, "z": 30}, "abcdefghijky"),
    ],
)
def test_small_cells_take_the_least_others_with_them(counts, hidden):
    assert ELEVEN.in_total({name: (count,) for name, count in counts.items()}) == set(hidden)


def test_a_split_with_an_empty_side_is_no_cover():
    assert ELEVEN.in_total({"a": (12, 3), "b": (0, 20), "c": (15, 40)}) == {"a", "c"}


def test_min_cell_1_hides_nothing():
    assert MinCell(1).in_tree({"a": (1,), "b": (1,)}, {"a": "x", "b": "y"}, HiddenInTree()) == HiddenInTree()


def test_nothing_small_follows_from_providers_specialties_and_nation():
    chance = random.Random(7)
    shown = 0
    for _ in range(400):
        specialty_of = {f"p{i}": chance.choice("wxyz") for i in range(chance.randint(1, 9))}
        cells = {name: (chance.choice([0, 1, 4, 10, 11, 30]), chance.choice([2, 11, 15, 90])) for name in specialty_of}
        hidden = ELEVEN.in_tree(cells, specialty_of, HiddenInTree())
        members = {name: [key for key in cells if specialty_of[key] == name] for name in set(specialty_of.values())}
        published = [[name] for name in cells if name not in hidden.providers]
        shown += len(published)
        published += [keys for name, keys in members.items() if name not in hidden.specialties]
        published += [] if hidden.national else [list(cells)]
        pools = [[key for key in keys if key in hidden.providers] for keys in members.values()]
        pools.append([key for key in hidden.providers if specialty_of[key] in hidden.specialties])
        for side in (0, 1):
            counts = {name: cell[side] for name, cell in cells.items()}
            assert not small_counts_that_follow(counts, published, [*members.values(), *pools]), (cells, specialty_of)
    assert shown > 200


def test_nothing_small_follows_from_a_funnel():
    chance = random.Random(11)
    names, titles = ["a", "b", "c", "d", "e"], {"start": "Start", "c": "Middle", "e": "End"}
    for _ in range(600):
        counts = {name: chance.choice([0, 0, 1, 6, 10, 11, 40]) for name in [*names, "rest"]}
        after = {name: list(counts)[place:] for place, name in enumerate(["start", *names])}
        steps = [
            FunnelStep(
                step_number=n,
                step=name,
                people_removed=counts.get(name, 0),
                people_remaining=sum(map(counts.get, rest)),
            )
            for n, (name, rest) in enumerate(after.items())
        ]
        meaning = {name.capitalize(): [name] for name in names} | {title: after[name] for name, title in titles.items()}
        lines = _funnel(steps, titles, ELEVEN).lines
        shown = [line for line in lines if not isinstance(line.people, Hidden)]
        assert all(line.people == sum(map(counts.get, meaning[line.title])) for line in shown)
        sums = [*after.values(), names[:3], names[3:], names]
        assert not small_counts_that_follow(counts, [meaning[line.title] for line in shown], sums), counts


def test_a_funnel_with_no_small_step_is_whole():
    steps = [
        FunnelStep(step_number=n, step=name, people_removed=removed, people_remaining=remaining)
        for n, (name, removed, remaining) in enumerate([("start", 0, 100), ("a", 11, 89), ("b", 0, 89)])
    ]
    lines = _funnel(steps, {"start": "Start", "a": "Middle", "b": "End"}, ELEVEN).lines
    assert [line.people for line in lines] == [100, 11, 89, 0, 89]
    assert HIDDEN not in [line.people for line in lines]


@pytest.mark.parametrize(
    ("counts", "is_hidden"),
    [("3 400", True), ("397 400", True), ("1095", True), ("30 400", False), ("0 400", False), (None, False)],
)
def test_a_findings_counts_go_when_one_is_small_or_close_to_another_or_to_a_known_total(counts, is_hidden):
    finding = result(Finding, message="In 2 files, whole.", counts=counts, message_without_counts="Without.")
    assert (_message(finding, ELEVEN, known=[1100]) == "Without.") == is_hidden


def test_group_rates_row_account_costs_and_top_lists(sample_run, tmp_path):
    tin = sample_run.value("select tin from gem_group_rates group by tin order by count(*) desc, tin limit 1")
    cases = [
        (1, 900, 10, 5),
        (2, 900, 700, 10),
        (3, 900, 700, 690),
        (4, 705, 700, 350),
        (5, 900, 700, 11),
        (6, 900, 21, 3),
    ]
    run = altered(
        sample_run,
        tmp_path,
        "".join(
            f"update gem_group_rates set attributed_people = {people}, denominator = {eligible}, numerator = {met}, "
            f"rate = {met / eligible}, people_met_by_attribution = 0 "
            f"where measure_id = {measure};"
            for measure, people, eligible, met in cases
        )
        + """
        update input_quality set row_count = case check_name
            when 'rows_read' then 54321 when 'rows_repeated' then 4 when 'rows_used' then 54317 else 0 end
        where table_name = 'medical_claim' and check_name like 'rows%';
        update cad_cost_distribution set episodes_with_cost = 2, mean = 777777 where category = 'imaging';
        update cad_top_services set people = 10, code = 'RARE' where list_rank = 1;
        update cad_top_services set people = 11, events = 98761, code = 'COMMON' where list_rank = 2;
        update cad_risk_calibration set episodes = 10 where decile = 10;
        """,
    )
    command(run, "report", "--out", tmp_path / "site")

    page = Page(tmp_path / f"site/groups/{tin}.html")
    assert {
        row[0][0]: [row[4], *row[7:9]] for row in page.table("Measure") if row[0][:2] < "7" and row[0][1] == "."
    } == {
        "2": ["2% or less", "", "700"],
        "3": ["98% or more", "", "700"],
        "5": ["1.6%", "11", "700"],
    }
    assert re.search(r"Too few patients to show: 1\. [^;]*; 4\. [^;]*; 6\. ", page.text)
    assert Page(tmp_path / "site/index.html").row("medical_claim")[1:] == ["hidden", "0", "hidden", "0", "54,317"]
    overview = Page(tmp_path / "site/cad.html")
    assert re.search(
        r"left out to protect patients: [a-z ]+ and imaging\.|patients: imaging and [a-z ]+\.", overview.text
    )
    assert "777,777" not in overview.text
    assert "777,777" not in (tmp_path / "site/charts/costs.svg").read_text()
    assert "RARE" not in overview.text
    assert overview.row("2 COMMON")[0] == "98,770"
    assert not (tmp_path / "site/charts/calibration.svg").exists()


def test_the_median_group_counts_hidden_rates_and_gives_none_away(sample_run, tmp_path):
    """Of five groups, those with under 11 patients who missed the measure are hidden."""
    tins = [
        tin for (tin,) in sample_run.rows("select tin from gem_group_rates where measure_id = 1 order by 1 limit 5")
    ]
    counts = {
        1: [(20, 100), (40, 100), (60, 100), (95, 100), (99, 100)],
        2: [(20, 100), (40, 100), (93, 100), (95, 100), (99, 100)],  # any of three could have 93%
        3: [(20, 100), (40, 100), (31, 34), (68, 69), (73, 74)],  # only one could have 91.2%, but all three 91%
        4: [(20, 100), (40, 100), (21, 30), (495, 500), (599, 600)],  # only one could be near 70%
    }
    updates = "".join(
        f"update gem_group_rates set attributed_people = 900, denominator = {eligible}, numerator = {met}, "
        f"rate = {met / eligible}, peer_rate = null where measure_id = {measure} and tin = '{tin}';"
        for measure, cells in counts.items()
        for tin, (met, eligible) in zip(tins, cells, strict=True)
    )
    run = altered(sample_run, tmp_path, f"delete from gem_group_rates where tin not in {tuple(tins)};{updates}")
    command(run, "report", "--out", tmp_path / "site")
    rows = Page(tmp_path / f"site/groups/{tins[0]}.html").table("Measure")
    medians = [row[6] for row in sorted(rows, key=lambda row: int(row[0].split(".")[0]))[:4]]
    assert medians == ["60.0%", "93.0%", "about 91%", "hidden"]


def test_a_public_figure_is_the_confidential_one_or_a_true_range_and_no_table_is_all_hidden(site, confidential_site):
    compared = 0
    for path in [*site.glob("providers/*.html"), *site.glob("groups/*.html")]:
        page, whole = Page(path), Page(confidential_site / path.relative_to(site))
        assert not any(all("hidden" in row[1:2] for row in table[1:] if len(row) > 1) for table in page.tables)
        for heading in ("Cost per", "Per 1", "Attributed in", "Measure", "Rule"):
            truths = [row for table in whole.tables_of(heading) for row in table]
            for row in (row for table in page.tables_of(heading) for row in table if " + " not in row[0]):
                assert any(all(map(agrees, row, truth)) for truth in truths if truth[0] == row[0]), (path, row)
                compared += 1
        for table, truth in zip(page.tables_of("Cost per episode"), whole.tables_of("Cost per episode"), strict=False):
            rounding = {"rel": 0.05} if path.parent.name == "groups" else {"abs": 6}
            assert sum(value(r[2]) for r in table) == pytest.approx(sum(value(r[2]) for r in truth), **rounding)
    assert compared > 500


def value(text):
    return float(re.sub(r"[^\d.]", "", text))


def agrees(shown, truth):
    if shown.endswith(("or more", "or less")):
        return value(truth) >= value(shown) if shown.endswith("more") else value(truth) <= value(shown)
    if shown.startswith("$") and len(re.sub(r"\D", "", shown).rstrip("0")) <= 2:
        return value(shown) == pytest.approx(value(truth), rel=0.05, abs=1)
    return abs(value(shown) - value(truth)) <= 2.5 if shown.startswith("about") else shown in (truth, "", "hidden")


@pytest.mark.parametrize("driver", ["inpatient_facility", "dme", "procedures", "admissions", "emergency_visits"])
def test_no_cost_or_use_of_few_patients_follows_from_the_provider_pages(site, query, driver):
    rows = query("cad_cost_drivers", level="cad_provider", driver=driver)
    counts, published = {row.subject_id: row.episodes_with_any for row in rows}, []
    for row in rows:
        page = cad_section(site, row.subject_id)
        if page and label(driver) in [line[0] for line in page.rows]:
            published += [[row.subject_id], [other.subject_id for other in rows if other.peer_group == row.peer_group]]
    hidden = counts.keys() - {members[0] for members in published[::2]}
    assert published and any(ELEVEN.is_small(counts[key]) for key in hidden)
    assert not small_counts_that_follow(counts, published, [hidden.intersection(keys) for keys in published[1::2]])


def driver_row(subject, driver, with_any, own):
    return Driver(subject, "all", driver, own=own, peers=50, with_any=with_any, peers_with_any=99, episodes=None)


def test_a_small_category_is_shown_only_with_a_larger_one_and_the_gap_is_still_named():
    counts = {"inpatient_facility": (3, 900), "imaging": (20, 300), "tests": (30, 10), "admissions": (3, 0.1)}
    rows = [driver_row("a", name, *figures) for name, figures in counts.items()]
    rows += [driver_row(other, name, 40, 50) for other in "bcd" for name in counts]
    drivers = read_drivers(rows, [], HiddenInTree(), ELEVEN)
    assert [(set(bar.names), bar.own) for bar in drivers["a"].costs] == [
        ({"inpatient_facility", "tests"}, 910),
        ({"imaging"}, 300),
    ]
    assert drivers["a"].uses_left_out == drivers["b"].uses_left_out == ["admissions"]
    assert len(drivers["c"].costs) == 3 and not drivers["c"].uses_left_out
    standing = Standing("higher", Gap(0.5, 0.2, 0.8), gap_dollars=400)
    sentences = cost_sentences(Cost("episode", 30, 10, 1200, standing, drivers["a"]))
    assert sentences.endswith("The largest part of the observed gap is inpatient care.")


def test_a_service_is_listed_only_if_those_who_do_not_list_it_are_not_few():
    def listing(counts):
        total = sum(counts.values())
        services = [
            ServiceDifference(key, "all", "betos", "M3", own=80, peers=50, with_any=count, peers_with_any=total - count)
            for key, count in counts.items()
        ]
        drivers = read_drivers([driver_row(key, "tests", 40, 50) for key in counts], services, HiddenInTree(), ELEVEN)
        return {key for key, each in drivers.items() if each.services}

    assert listing({"a": 3, "b": 12, "c": 40}) == {"c"}
    assert listing({"a": 6, "b": 5, "c": 40, "d": 0}) == {"c"}
    assert listing({"a": 11, "b": 12, "c": 40}) == {"a", "b", "c"}


def test_a_groups_episodes_are_a_range(site, query):
    row = max(query("cad_group_results"), key=lambda row: row.episodes)
    text = Page(site / f"groups/{row.tin}.html").text
    low, high = map(int, re.search(r"has (\d+) to (\d+) episodes", text).groups())
    assert low <= row.episodes <= high == low + 9 and "the CAD episodes" in text
