"""No small count is shown, or follows from those that are."""

import random
from types import SimpleNamespace as Row

import numpy as np
import pytest
from commands_support import Page, altered, command

from physician_profiling.report.funnels import _funnel
from physician_profiling.report.quality import _message
from physician_profiling.report.suppression import HIDDEN, Hidden, HiddenInTree, MinCell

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
            Row(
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
        Row(step_number=n, step=name, people_removed=removed, people_remaining=remaining)
        for n, (name, removed, remaining) in enumerate([("start", 0, 100), ("a", 11, 89), ("b", 0, 89)])
    ]
    lines = _funnel(steps, {"start": "Start", "a": "Middle", "b": "End"}, ELEVEN).lines
    assert [line.people for line in lines] == [100, 11, 89, 0, 89]
    assert HIDDEN not in [line.people for line in lines]


@pytest.mark.parametrize(
    ("message", "row_count", "shown"),
    [
        ("3 of 400 (0.8%) stays have no DRG.", 3, "[hidden] of [hidden] stays have no DRG."),
        ("397 of 400 (99.3%) stays have no DRG.", 397, "[hidden] of [hidden] stays have no DRG."),
        ("60 lines; 2 of them have no span.", 60, "[hidden] lines; [hidden] of them have no span."),
        ("a_1.csv, column dx_2: 1 row counted as 0.", 1, "a_1.csv, column dx_2: [hidden] rows counted as 0."),
        ("To 2007-12-31, before 1,095 episodes do.", 1095, "To 2007-12-31, before [hidden] episodes do."),
        ("Over 0.5% at random: neurology 4 of 50 (8.0%).", 40, "Over 0.5% at random: neurology [hidden] of [hidden]."),
        ("30 of 400 (7.5%) stays, since 2007-01-03.", 30, "30 of 400 (7.5%) stays, since 2007-01-03."),
    ],
)  # fmt: skip
def test_counts_inside_messages(message, row_count, shown):
    assert _message(Row(check_name="any", message=message, row_count=row_count), ELEVEN, known=[1100]) == shown


def test_group_rates_row_account_costs_and_top_lists(sample_run, tmp_path):
    tin = sample_run.value("select tin from gem_group_rates group by tin order by count(*) desc, tin limit 1")
    cases = [(1, 900, 10, 5), (2, 900, 700, 10), (3, 900, 700, 690), (4, 705, 700, 350), (5, 900, 700, 11)]
    run = altered(
        sample_run,
        tmp_path,
        "".join(
            f"update gem_group_rates set attributed_people = {people}, denominator = {eligible}, numerator = {met}, "
            f"rate = {met / eligible}, rate_ci_low = 0.01, rate_ci_high = 0.03 where measure_id = {measure};"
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

    rates = {row[0].split(".")[0]: [row[1], *row[4:]] for row in Page(tmp_path / f"site/groups/{tin}.html").rows[1:6]}
    assert rates == {
        "1": ["hidden", "hidden", "hidden"],
        "2": ["hidden", "hidden", "700"],
        "3": ["hidden", "hidden", "700"],
        "4": ["hidden", "hidden", "hidden"],
        "5": ["1.6%", "11", "700"],
    }
    overview = Page(tmp_path / "site/index.html")
    assert overview.row("medical_claim")[1:] == ["hidden", "0", "hidden", "0", "54,317"]
    assert overview.row("Imaging") == ["hidden"] * 7
    assert sum(row[1:] == ["hidden"] * 7 for row in overview.rows) == 2
    assert "777,777" not in (tmp_path / "site/charts/costs.svg").read_text()
    assert "RARE" not in overview.text
    assert overview.row("2 COMMON")[0] == "98,770"
    assert not (tmp_path / "site/charts/calibration.svg").exists()


def test_the_median_group_counts_hidden_rates_and_gives_none_away(sample_run, tmp_path):
    """Of five groups with 100 patients each, those with over 89 met are hidden."""
    tins = [
        tin for (tin,) in sample_run.rows("select tin from gem_group_rates where measure_id = 1 order by 1 limit 5")
    ]
    counts = {1: [20, 40, 60, 95, 99], 2: [20, 40, 93, 95, 99]}
    updates = "".join(
        f"update gem_group_rates set attributed_people = 900, denominator = 100, numerator = {met}, rate = {met / 100} "
        f"where measure_id = {measure} and tin = '{tin}';"
        for measure, numerators in counts.items()
        for tin, met in zip(tins, numerators, strict=True)
    )
    run = altered(sample_run, tmp_path, f"delete from gem_group_rates where tin not in {tuple(tins)};{updates}")
    command(run, "report", "--out", tmp_path / "site")
    assert [row[3] for row in Page(tmp_path / f"site/groups/{tins[0]}.html").rows[1:3]] == ["60.0%", "hidden"]
