"""The site, read back and compared with the marts."""

import re
import xml.etree.ElementTree as ElementTree

import pytest
from commands_support import (
    Page,
    altered,
    busiest_providers,
    cad_section,
    command,
    contents,
    pages_of,
    renaming_provider,
)
from test_report_suppression import small_counts_that_follow

from physician_profiling.report.rendering import file_stem


def assert_links_resolve(folder):
    for path in folder.rglob("*.html"):
        for link in set(re.findall(r' (?:href|src)="([^"#]*)', path.read_text(encoding="utf-8"))):
            assert link == "data:," or (path.parent / (link or path.name)).is_file(), (path, link)


def test_everyone_is_listed_and_every_link_is_to_a_file_in_the_folder(sample_run, site, confidential_site):
    for listing, folder, sql in [
        ("providers", "providers", "select provider_id from cad_attributions"),
        ("clinicians", "providers", "select provider_id from gem_attributions where provider_id is not null"),
        ("groups", "groups", "select tin from gem_groups where is_medical_group"),
    ]:
        paths = {f"{folder}/{key}.html" for (key,) in sample_run.rows(sql)}
        assert paths <= set(Page(confidential_site / f"{listing}.html").links)
    assert_links_resolve(site)


def test_no_person_id_appears(sample_run, site):
    people = sample_run.rows("select person_id from gem_beneficiaries union select person_id from cad_candidates")
    words = set(re.findall(r"\w+", b" ".join(contents(site).values()).decode()))
    assert len(people) > 1000
    assert not words & {person_id for (person_id,) in people}


def test_the_page_gives_the_published_sample_report(sample_run, tmp_path):
    provider = busiest_providers(sample_run)[0]
    columns = ["episodes", "episodes_with_ratio", "observed_mean", "expected_min", "ratio_min", "share_ratio_ge_2"]
    printed = {
        "provider": (12, 12, 16740, 12303, 0.36, 2 / 12),
        "peer": (3189, 3189, 13142, 12303, 0.27, 0.087),
        "non_peer": (8179, 8179, 13372, -1313, -5.83, 0.1),
        "national": (11380, 11380, 13311, -1313, -5.83, 0.103),
    }
    sql = "".join(
        f"update cad_provider_summaries set {', '.join(map('{} = {}'.format, columns, values))} "
        f"where provider_id = '{provider}' and stratum = 'all' and comparison_group = '{group}';"
        for group, values in printed.items()
    )
    sql += """
        update cad_provider_summaries set episodes_ge_peer_p75 = 6, share_ge_peer_p75 = 0.5,
            share_ci_low = 0.2109, share_ci_high = 0.7891 where comparison_group = 'provider';
        update cad_provider_reliability set reliability = 0.6999, verdict = 'higher', conclusion = 'higher',
            no_verdict_reason = null;
        update cad_provider_tiers set episodes = 12, observed_to_expected = 1.5, tier = 'high',
            verdict = 'no_different', conclusion = 'cannot_tell', gap = 0.3, gap_low = -0.1, gap_high = 0.8,
            changes_tier = true
        where attribution_rule = 'plurality_of_cost';
    """
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site", "--min-cell", 1)
    page = Page(tmp_path / f"site/providers/{provider}.html")
    assert page.row("Episodes") == ["12", "3,189", "8,179", "11,380"]
    assert page.row("Average", after="Observed cost*") == ["$16,740", "$13,142", "$13,372", "$13,311"]
    assert page.row("Minimum", after="Expected cost") == ["$12,303", "$12,303", "-$1,313", "-$1,313"]
    assert page.row("Minimum", after="O/E of each episode") == ["0.36", "0.27", "-5.83", "-5.83"]
    assert page.row("2.0 or more") == ["16.7%", "8.7%", "10.0%", "10.3%"]
    assert page.row("In the peers\N{RIGHT SINGLE QUOTATION MARK} top quarter") == [
        "50.0%",
        "95% interval 21.1% to 78.9%",
    ]
    assert "Higher than peers" in page.text
    assert "0.69 This is below the usual minimum" in page.text
    assert page.row("Most professional cost") == [
        "1.50",
        "Costliest quarter",
        "+30% (\N{MINUS SIGN}10% to +80%)",
        "Cannot tell",
    ]
    assert "The rank depends on the rule" in page.text
    assert not any(b'class="hidden"' in html for html in contents(tmp_path / "site").values())


@pytest.mark.parametrize(
    ("title", "after", "condition"),
    [
        ("Episodes", None, "true"),
        ("2.0 or more", None, "observed_to_expected >= 2"),
        ("2.0 or more", None, "observed_to_expected < 2"),
        ("2.5 or more", None, "observed_to_expected >= 2.5"),
        ("2.5 or more", None, "observed_to_expected >= 2 and observed_to_expected < 2.5"),
        ("Episodes", "With no repeat revascularization", "stratum = 'single'"),
        ("Episodes", "With a repeat revascularization", "stratum = 'multiple'"),
    ],
)
def test_no_small_count_follows_from_all_the_provider_pages_together(sample_run, site, title, after, condition):
    rows = sample_run.rows(
        f"select provider_id, provider_type, count(*) filter (where {condition}) "
        "from cad_attributions inner join cad_episodes using (person_id) group by all"
    )
    counts = {provider: count for provider, _, count in rows}
    published, specialties = [], {}
    for provider, specialty, _ in rows:
        same = specialties[specialty] = [other for other, code, _ in rows if code == specialty]
        page = cad_section(site, provider)
        if page is None or (after or title) not in [row[0] for row in page.rows]:
            continue
        cells = page.row(title, after)
        peers = same if "†" in cells[1] else set(same) - {provider}
        for cell, members in zip(cells, [[provider], peers, counts.keys() - same, counts], strict=True):
            if "hidden" not in cell:
                published.append(members)
                assert title != "Episodes" or cell.lstrip("†") == f"{sum(counts[member] for member in members):,}"
    assert published
    assert not small_counts_that_follow(counts, published, specialties.values())


def test_a_small_provider_is_listed_with_no_figures_and_no_point(sample_run, tmp_path):
    provider = busiest_providers(sample_run)[0]
    sql = f"""
        update cad_provider_summaries set episodes = 10
        where provider_id = '{provider}' and comparison_group = 'provider';
        update cad_provider_reliability set shrunken_ratio = 87.65 where provider_id = '{provider}';
    """
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    page = cad_section(tmp_path / "site", provider)
    assert not page.tables and not page.blocks["tile"] and "figures are not shown" in page.text
    assert not any(link.endswith(".svg") for link in page.links)
    name = sample_run.value("select provider_name from provider_names where provider_id = ?", provider)
    assert Page(tmp_path / "site/providers.html").row(name)[1:-1] == [""] * 6
    # A point at 87.65 would stretch an axis that far.
    assert not any("000%</text>" in path.read_text() for path in (tmp_path / "site/charts").glob("funnel-*.svg"))


def test_the_ring_lies_on_the_providers_own_point(sample_run, site):
    provider, code = sample_run.rows(
        "select provider_id, provider_type from cad_provider_reliability order by episodes desc"
    )[0]
    chart = ElementTree.parse(site / f"charts/funnel-{code}.svg").getroot()
    _, _, width, height = map(float, chart.get("viewBox").split())
    marks = [mark for group in chart.iterfind(".//{*}g[@clip-path]") for mark in group.iterfind("{*}use")]
    # The busiest provider's point is the one furthest right.
    x, y = max((float(mark.get("x")), float(mark.get("y"))) for mark in marks)
    left, top = re.search(r"left: (.*?)%; top: (.*?)%", (site / f"providers/{provider}.html").read_text()).groups()
    assert (float(left), float(top)) == pytest.approx((100 * x / width, 100 * y / height), abs=0.05)


def test_file_names_are_safe_and_distinct_on_any_file_system():
    ids = ["A1", "a1", "a-1", "a/1", "../x", "..", "CON", "nul.txt", "<script>", "é", "è", "٣", "007", "7", "9" * 300]
    stems = [file_stem(identifier) for identifier in ids]
    assert all(re.fullmatch(r"[0-9]+|[a-z0-9-]{1,40}-[0-9a-f]{16}", stem) and len(stem) < 60 for stem in stems)
    assert len(set(stems)) == len(ids)


def test_a_second_run_drops_old_pages_and_gives_the_same_bytes(sample_run, site, tmp_path):
    renamed = altered(sample_run, tmp_path, renaming_provider(busiest_providers(sample_run)[0], "../gone"))
    command(renamed, "report", "--out", tmp_path / "site")
    assert list(tmp_path.glob("site/providers/gone-*.html"))
    command(sample_run, "report", "--out", tmp_path / "site")
    assert contents(tmp_path / "site") == contents(site)


@pytest.mark.parametrize(("method", "gone", "kept"), [("gem", "Total cost", "CAD"), ("cad", "CAD", "Total cost")])
def test_a_method_that_is_off_is_not_read(sample_run, tmp_path, method, gone, kept):
    tables = sample_run.rows(
        "select table_name from duckdb_tables() where schema_name = 'main' and table_name ^@ ?", method
    )
    sql = f"update run_parameters set value = 'false' where name = '{method}_enabled';"
    run = altered(sample_run, tmp_path, sql + "".join(f"drop table {name};" for (name,) in tables))
    command(run, "report", "--out", tmp_path / "site", "--confidential")
    headings = " ".join(Page(tmp_path / "site/groups.html").rows[0])
    assert kept in headings and gone not in headings
    assert (tmp_path / "site/providers.html").exists() == (method == "gem")
    tin = sample_run.value("select max_by(tin, episodes) from cad_group_results")
    told = command(run, "explain", "--group", tin).out
    assert kept in told and gone not in told
    assert_links_resolve(tmp_path / "site")


def test_no_episodes_and_no_groups(sample_run, tmp_path):
    tables = sample_run.rows(
        "select table_name from duckdb_tables() where schema_name = 'main' and table_name[:4] in ('cad_', 'gem_')"
    )
    sql = "".join(
        f"update {name} set people_removed = 0, people_remaining = 0;" if "funnel" in name else f"delete from {name};"
        for (name,) in tables
    )
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    assert "There are no episodes" in Page(tmp_path / "site/cad.html").text
    assert "No episode is attributed" in Page(tmp_path / "site/providers.html").text
    assert "No practice qualifies as a medical group" in Page(tmp_path / "site/groups.html").text
    assert_links_resolve(tmp_path / "site")


def test_every_page_names_its_data_and_periods_and_the_sample_says_it_is_synthetic(site, confidential_site):
    for path in [*site.rglob("*.html"), *pages_of(confidential_site)]:
        assert Page(path).blocks["source"] == [
            "Synthetic data: no real patient or physician. The bundled sample: claims from 1 January 2005 to 31 "
            "December 2007; groups measured in 2007 by the published rules of Medicare's GEM project; "
            "coronary artery disease (CAD) episodes that began in the 12 months from 1 January 2006. "
            "The claims end soon after the period in which groups are measured, so its last months may be incomplete."
        ]


def test_own_claims_are_named_by_their_folder_or_as_asked_and_are_not_called_synthetic(sample_run, tmp_path):
    sql = "update run_parameters set value = '/srv/plan 2007/' where name in ('input_dir', 'data_sources')"
    arguments = ["report", "--out", tmp_path / "site", "--provider", busiest_providers(sample_run)[0]]
    run = altered(sample_run, tmp_path, sql)
    for more, start in [([], "The files in the folder plan 2007: claims"), (["--data-name", "<b>Plan"], "<b>Plan: ")]:
        command(run, *arguments, *more)
        assert Page(tmp_path / "site/index.html").blocks["source"][0].startswith(start)


def test_a_badly_fitting_risk_model_and_why_nobody_is_rated_are_said_on_the_page(sample_run, site, tmp_path):
    provider = busiest_providers(sample_run)[0]
    assert "The risk model fits these episodes badly" in Page(site / f"providers/{provider}.html").text
    sql = """
        delete from input_quality where check_name = 'cad_risk_model_fits_badly';
        update cad_provider_reliability set verdict = 'too_few_episodes', conclusion = 'too_few_episodes',
            no_verdict_reason = 'too_few_own_episodes';
        update rating_coverage set subjects_rated = 0, cases_rated = 0, cases_without_peers = 0, share_rated = 0,
            min_cases = 60, pooled_months = 36, pooled_share_rated = 0.6 where level = 'cad_provider';
    """
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    for path in ("cad.html", "providers.html", f"providers/{provider}.html"):
        notices = " ".join(Page(tmp_path / "site" / path).blocks["notice"])
        reason = "a verdict needs at least 60 episodes, and none has that many"
        assert f"No provider can be rated on CAD cost: {reason}" in notices
        assert "Pooling 3 years" in notices and "risk model" not in notices


def test_a_page_gives_one_reason_for_having_no_verdict_and_never_says_national(sample_run, confidential_site):
    reasons = set()
    for provider in busiest_providers(sample_run):
        page = cad_section(confidential_site, provider)
        own = page.text.lower() + " ".join(cell.lower() for row in page.rows for cell in row)
        found = frozenset(re.findall(r"too few (peers|episodes)", own))
        reasons |= found
        assert len(found) < 2 and "National" not in page.text
    assert reasons == {"peers", "episodes"}


def test_codes_have_titles_and_clopidogrel_is_explained(site):
    page = Page(site / "cad.html")
    lines = {row[0].split(" ", 1)[-1] for row in page.rows}
    assert {"CMS-DRG 143 Chest pain", "ICD-9 4111 Intermediate coronary syndrome"} <= lines
    assert "99213 Office visits: established" in lines
    assert any(line.startswith("clopidogrel") for line in lines)
    assert "cad_drug_list: extended counts them" in page.text
