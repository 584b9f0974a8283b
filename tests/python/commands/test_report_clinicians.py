"""Clinicians' panels (rule S2): the marts against their patients, the pages against the marts, and what is hidden."""

from collections import defaultdict
from types import SimpleNamespace

from commands_support import Page, altered, command, contents, flat, numbers
from test_report_figures import gap_cell, interval, money, stake_cell, verdict
from test_report_suppression import small_counts_that_follow

from physician_profiling.wording import label

PANELS = "from gem_clinician_scorecards join provider_names using (provider_id) order by patients desc, provider_id"


def rating(panel, measure):
    """A scorecard's cost or quality, under the names that a group's own mart has."""
    own = {name.removeprefix(f"{measure}_"): value for name, value in vars(panel).items() if name.startswith(measure)}
    return SimpleNamespace(**vars(panel) | own)


def test_a_panel_is_the_clinicians_own_patients(sample_run):
    key = "tin, specialty, provider_id"
    assert sample_run.rows(
        f"select {key}, patients, round(patients * cost_per_patient, 2) from gem_clinician_scorecards order by all"
    ) == sample_run.rows(
        f"select {key}, count(*), round(sum(observed_cost), 2) from gem_attributions "
        "join gem_beneficiary_costs using (person_id) where provider_id is not null group by all order by all"
    )
    # Measure 9 has classes, whose scopes the unit tests cover.
    counted = sample_run.rows(
        f"select {key}, measure_id, count(*), count_if(in_numerator) from gem_attributions "
        "join gem__specialty_measures using (specialty) join gem_measure_results using (person_id, measure_id) "
        "where provider_id is not null and in_denominator and measure_id != 9 group by all order by all"
    )
    assert len(counted) > 200 and counted == sample_run.rows(
        f"select {key}, measure_id, denominator, numerator from gem_clinician_rates "
        "where denominator > 0 and measure_id != 9 order by all"
    )


def test_every_panel_has_a_page_and_a_row_on_its_groups(confidential_site, query):
    listed = Page(confidential_site / "clinicians.html")
    assert {panel.cost_conclusion for panel in query(PANELS)} >= {"higher", "cannot_tell", "too_few_patients"}
    for panel in query(PANELS):
        cost, quality = rating(panel, "cost"), rating(panel, "quality")
        cells = [label(panel.specialty), f"{panel.patients:,}"]
        cells += [gap_cell(quality), verdict(quality)] if panel.quality_patients else ["", ""]
        cells += [gap_cell(cost), verdict(cost), stake_cell(cost)]
        assert listed.row(panel.provider_name)[1:] == cells
        on_group_page = Page(confidential_site / f"groups/{panel.tin}.html").row(panel.provider_name)
        assert [cell for cell in on_group_page if cell] == [cell for cell in cells if cell]

        page = Page(confidential_site / f"providers/{panel.provider_id}.html")
        (tile,) = (tile for tile in page.blocks["tile"] if tile.startswith("Total cost"))
        assert verdict(cost) in tile and numbers(tile)[: len(interval(cost))] == interval(cost)
        assert money(panel.cost_per_patient) in page.text
        assert ("We cannot tell whether the " in page.text) or cost.conclusion != "cannot_tell"
        rates = query("from gem_clinician_rates where denominator > 0", provider_id=panel.provider_id)
        assert {row[0].split(".")[0]: row[-3:-1] for row in page.table("Measure")} == {
            str(row.measure_id): [str(row.numerator), str(row.denominator)] for row in rates
        }


def test_no_public_page_is_empty_or_has_a_clinicians_rates(site, query):
    pages = {path.stem: Page(path) for path in site.glob("providers/*.html")}
    assert all(page.blocks["tile"] and not page.table("Measure") for page in pages.values())
    few = query(
        "from gem_clinician_scorecards left join cad_provider_reliability using (provider_id) "
        "where patients < 11 and coalesce(episodes, 0) < 11"
    )
    assert few and not pages.keys() & {panel.provider_id for panel in few}


def test_no_small_panel_follows_from_its_group_less_the_other_panels(site, query):
    listed = {row[0]: row for row in Page(site / "clinicians.html").table("Clinician")}
    by_group = defaultdict(dict)
    for row in query(
        "select tin, specialty, coalesce(provider_name, 'nobody') as name, count(*) as people "
        "from gem_attributions left join provider_names using (provider_id) group by all"
    ):
        by_group[row.tin, row.specialty][row.name] = row.people
    covers = 0
    for (tin, specialty), counts in by_group.items():
        total = {row[0]: row[4] for row in Page(site / f"groups/{tin}.html").table("Attributed in")}.get(
            label(specialty)
        )
        shown = [name for name in counts if name in listed and listed[name][3] != "hidden"]
        if total in (None, "hidden"):
            assert not shown
            continue
        rest = counts.keys() - shown
        assert not small_counts_that_follow(counts, [counts, *([name] for name in shown)], [rest])
        for name in rest & listed.keys():
            # Its dollars at stake, over the gap for each patient, would count them.
            assert listed[name][-1] == ""
            covers += 1
    assert covers


def test_a_panels_quality_is_left_out_when_its_groups_is(site, query):
    groups, panels = Page(site / "groups.html"), Page(site / "clinicians.html").table("Clinician")
    without_quality = [row for row in panels if not groups.row(row[1])[7]]
    assert without_quality and not any(row[4] or row[5] for row in without_quality)
    assert sum(bool(row[5]) for row in panels) > len(panels) / 2


def test_a_groups_hand_out_has_only_the_panels_under_its_tin(sample_run, query, tmp_path):
    own, other = (query(PANELS, specialty=specialty)[0] for specialty in ("primary_care", "cardiology"))
    assert own.tin != other.tin
    sql = "".join(
        f"update {mart} set provider_id = '{own.provider_id}' where provider_id = '{other.provider_id}';"
        for mart in ("gem_clinician_scorecards", "gem_clinician_rates", "gem_attributions")
    )
    run = altered(sample_run, tmp_path, sql)
    command(run, "report", "--group", own.tin, "--out", tmp_path / "group")
    command(run, "report", "--provider", own.provider_id, "--out", tmp_path / "provider")
    headings = ["Primary care panel at", "Cardiology panel at"]
    assert all(heading in Page(tmp_path / "provider/index.html").text for heading in headings)
    text = Page(tmp_path / f"group/providers/{own.provider_id}.html").text
    assert [heading in text for heading in headings] == [True, False]
    assert not any(other.tin.encode() in content for content in contents(tmp_path / "group").values())


def test_explain_describes_a_panel(sample_run, query):
    panel = query(PANELS, cost_conclusion="cannot_tell")[0]
    told = flat(command(sample_run, "explain", panel.provider_id).out)
    assert f"We cannot tell whether the {panel.patients} {label(panel.specialty).lower()} patients cost" in told
    assert stake_cell(rating(panel, "cost")).replace("(", "(95% interval ") in told
    for row in query("from gem_clinician_rates where denominator > 0", provider_id=panel.provider_id):
        assert f"{row.measure_name} {row.numerator} of {row.denominator}" in told
    assert f"{panel.provider_id} {label(panel.specialty)} {panel.patients}" in flat(
        command(sample_run, "explain", "--group", panel.tin).out
    )
