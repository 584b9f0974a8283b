"""The confidential report, and the pages that are handed to one provider or group."""

import re

import pytest
from commands_support import Page, altered, command, contents, pages_of
from test_report import assert_links_resolve


def colleagues_seen(query, **whose):
    """The names of those who saw these patients at their own group."""
    seen = query(
        "select distinct tin, own.provider_id, provider_name from gem_attributions as own "
        "join gem_visits as seen using (person_id, tin) "
        "join provider_names on seen.provider_id = provider_names.provider_id",
        **whose,
    )
    return {row.provider_name for row in seen}


def found_in(folder, candidates):
    text = b" ".join(contents(folder).values()).decode()
    words = set(re.findall(r"\w+", text))
    return {each for each in candidates if each in words or (" " in each and re.search(rf"{each}\b", text))}


@pytest.fixture(scope="module")
def everyone(query):
    people = {
        row.person_id
        for row in query("select person_id from gem_beneficiaries union select person_id from cad_candidates")
    }
    names = [*map(vars, query("provider_names")), *map(vars, query("group_names"))]
    return people | {value for row in names for value in row.values()}


def test_every_page_is_marked_at_its_top_and_hides_nothing(confidential_site, site):
    for path in pages_of(confidential_site):
        assert re.match(r"Confidential: .* Physician profiling Confidential\. This report names", Page(path).text)
        assert 'class="hidden"' not in path.read_text()
    assert_links_resolve(confidential_site)
    assert not any(Page(path).blocks["banner"] for path in site.rglob("*.html"))


def test_a_providers_own_pages_name_their_patients_and_nobody_else(sample_run, query, everyone, tmp_path):
    shared = "select provider_id from cad_attributions where attribution_type = 'multiple' order by 1"
    provider = query(shared)[0].provider_id
    command(sample_run, "report", "--confidential", "--provider", provider, "--out", tmp_path / "site")
    own = {row.person_id for row in query("cad_attributions", provider_id=provider)}
    own |= {provider, query("provider_names", provider_id=provider)[0].provider_name}
    own |= {
        row.group_name for row in query("from gem_group_providers join group_names using (tin)", provider_id=provider)
    }
    own |= {value for row in query("gem_attributions", provider_id=provider) for value in (row.person_id, row.tin)}
    own |= colleagues_seen(query, provider_id=provider)
    assert found_in(tmp_path / "site", everyone) == own
    assert sorted(path.name for path in (tmp_path / "site").glob("*.html")) == ["guide.html", "index.html"]
    assert_links_resolve(tmp_path / "site")


def test_a_groups_own_pages_leave_out_what_its_providers_did_elsewhere(sample_run, query, everyone, tmp_path):
    tin, other = (row.tin for row in query("from cad_group_results order by episodes desc limit 2"))
    patients = {row.person_id for row in query("gem_attributions", tin=tin)}
    episodes = query("from cad_attributions where attribution_type = 'single' order by person_id", tin=tin)
    moved = next(row for row in episodes if row.person_id not in patients)
    run = altered(
        sample_run, tmp_path, f"update cad_attributions set tin = '{other}' where person_id = '{moved.person_id}'"
    )
    command(run, "report", "--confidential", "--group", f"{tin[:2]}-{tin[2:]}", "--out", tmp_path / "site")

    own = patients | {row.person_id for row in query("cad_attributions", tin=tin)} - {moved.person_id}
    own |= {tin, query("group_names", tin=tin)[0].group_name} | colleagues_seen(query, tin=tin)
    for row in query("from gem_group_providers join provider_names using (provider_id)", tin=tin):
        own |= {row.provider_id, row.provider_name}
    assert found_in(tmp_path / "site", everyone) == own
    assert "billed under this group" in Page(tmp_path / f"site/providers/{moved.provider_id}.html").text
    assert_links_resolve(tmp_path / "site")


def test_one_groups_public_pages_name_no_patient(sample_run, query, tmp_path):
    tin = query("from cad_group_results order by episodes desc")[0].tin
    command(sample_run, "report", "--group", tin, "--out", tmp_path / "site")
    assert not found_in(tmp_path / "site", {row.person_id for row in query("gem_beneficiaries")})


def test_someone_with_no_page_is_refused_with_the_reason_and_earlier_pages_stay(sample_run, query, tmp_path):
    idle = query(
        "from gem_group_providers anti join cad_attributions using (provider_id) "
        "anti join gem_attributions using (provider_id) order by all"
    )[0]
    command(sample_run, "report", "--group", idle.tin, "--out", tmp_path / "site")
    before = contents(tmp_path / "site")
    for arguments, message in [
        (["--provider", idle.provider_id], f"use --group {idle.tin}"),
        (["--provider", ""], "Check the id"),
        (["--group", "nobody"], "No group has the TIN nobody"),
        (["--group", query("gem_groups", is_medical_group=False)[0].tin], "does not qualify as a medical group"),
    ]:
        assert message in command(sample_run, "report", "--out", tmp_path / "site", *arguments, check=False).err
    assert contents(tmp_path / "site") == before


def test_confidential_takes_no_min_cell(sample_run, tmp_path):
    with pytest.raises(SystemExit):
        command(sample_run, "report", "--confidential", "--min-cell", 11, "--out", tmp_path / "site")
