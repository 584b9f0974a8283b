"""The site in headless Chromium, opened from files."""

import io

import pytest
from commands_support import altered, busiest_providers, command, renaming_provider

MARKUP = '<script>alert("x")</script>'


@pytest.mark.parametrize(("width", "is_confidential"), [(375, False), (375, True), (1280, False)])
def test_search_sort_follow_links_and_print(page, sample_run, tmp_path, width, is_confidential):
    from playwright.sync_api import expect
    from pypdf import PdfReader

    providers = busiest_providers(sample_run)
    sql = f"""
        update provider_names set provider_name = $${MARKUP}$$ where provider_id = '{providers[0]}';
        update group_names set group_name = $${MARKUP}$$;
        {renaming_provider(providers[0], MARKUP)}
    """
    run = altered(sample_run, tmp_path, sql)
    command(run, "report", "--out", tmp_path / "site", *["--confidential"] * is_confidential)
    faults = []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.set_viewport_size({"width": width, "height": 800})

    def arrive(heading):
        expect(page.locator("h1")).to_contain_text(heading)
        page.wait_for_load_state()
        assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    page.goto((tmp_path / "site/index.html").as_uri())
    arrive("Overview")
    page.locator("a.point").last.click()
    arrive(MARKUP)
    page.go_back()
    for paper in ("Letter", "A4"):
        (sheet,) = PdfReader(io.BytesIO(page.pdf(format=paper))).pages
        assert all(words in sheet.extract_text() for words in ("at stake", "member month", "short", "rated cost"))
    page.get_by_role("link", name="Find a clinician").click()
    arrive("Clinicians")
    page.get_by_role("link", name="CAD").click()
    arrive("CAD episodes")
    page.get_by_role("link", name="Find a provider").click()
    arrive("Providers")
    names = page.locator("tbody th")
    expect(names).to_have_count(len(providers))

    for is_descending in (False, True):
        page.get_by_role("button", name="Episodes").click()
        cells = page.locator("tbody td:nth-child(3)").all_inner_texts()
        counts = sorted((int(cell) for cell in cells if cell), reverse=is_descending)
        assert cells == [*map(str, counts), *[""] * cells.count("")]

    page.get_by_role("searchbox").fill("<SCRIPT>")
    names.get_by_role("link", name=MARKUP).click()
    arrive(MARKUP)
    for paper in ("Letter", "A4"):
        sheets = [sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf(format=paper))).pages]
        assert "panel at" in sheets[0] and "A year of care" in sheets[1]
        assert "Where the cost differs" in sheets[1] and "provider summary" in sheets[2]
        assert all("Confidential" in sheet for sheet in sheets) if is_confidential else len(sheets) == 3

    page.locator(".lead a").first.click()
    arrive(MARKUP)
    # Once for their panel, and once for their episodes.
    links = page.get_by_role("link", name=MARKUP)
    expect(links).to_have_count(2)
    expect(links.first).to_be_visible()
    expect(links.last).to_be_visible()
    if is_confidential:
        page.get_by_role("link", name="Care gaps").click()
        arrive("Care gaps")
        page.get_by_role("searchbox").fill(names.last.inner_text())
        expect(page.locator(".list tbody tr")).to_have_count(1)
        page.get_by_role("link", name="Worklists").click()
        arrive("Worklists")
        names.get_by_role("link").last.click()
        arrive("Worklist of")
        page.get_by_role("link", name="Patients and their visits").click()
        arrive("Patients of")
        names.get_by_role("link").first.click()
        arrive("Visits of")
    page.get_by_role("link", name="Guide").click()
    arrive("Reading your report")
    page.get_by_role("link", name="Groups").click()
    arrive("Medical groups")
    page.get_by_role("searchbox").fill("no such group")
    expect(names).to_have_count(0)
    assert not faults


def test_trends_changes_and_organizations_fit_a_phone_and_link_to_each_other(page, monthly_site):
    from playwright.sync_api import expect

    width, faults = 375, []
    page.on("pageerror", lambda error: faults.append(error))
    page.set_viewport_size({"width": width, "height": 800})

    def arrive(heading):
        expect(page.locator("h1")).to_have_text(heading)
        page.wait_for_load_state()
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    page.goto((monthly_site / "index.html").as_uri())
    page.get_by_text("Higher cost: 2 groups").click()
    arrive("Overview")
    page.locator("details[open]").get_by_role("link", name="Primary care practice 7").click()
    arrive("Primary care practice 7")
    # Its gap grew in each period, and its cost fell most in inpatient care.
    dots = [dot.bounding_box()["x"] for dot in page.locator(".trend").first.locator(".dot").all()]
    assert len(dots) == 3 and dots == sorted(set(dots))
    bar, zero = (mark.bounding_box() for mark in page.locator(".changes tr", has_text="Inpatient").locator("i").all())
    assert bar["width"] > 50 and bar["x"] + bar["width"] == pytest.approx(zero["x"], abs=1)

    page.locator(".lead a").click()
    arrive("Synthetic network 2")
    page.get_by_role("link", name="Organizations").click()
    arrive("Organizations")
    page.get_by_role("searchbox").fill("network 1")
    page.locator("tbody th a").click()
    arrive("Synthetic network 1")
    page.get_by_role("link", name="Primary care practice 10").click()
    arrive("Primary care practice 10")
    page.get_by_role("link", name="Groups").click()
    arrive("Medical groups")
    page.get_by_role("searchbox").fill("000000010")
    expect(page.get_by_role("link", name="Primary care practice 10")).to_have_count(0)
    assert not faults


def test_a_search_matches_whole_numbers_and_no_figure_or_piece_of_a_hidden_id(page, site, query):
    from playwright.sync_api import expect

    member = query("from gem_group_providers join group_names using (tin) order by tin, provider_id")[-1]
    page.goto((site / "groups.html").as_uri())
    for typed in (
        member.group_name.lower().split(" ", 1)[1],
        f"{member.tin[:2]}-{member.tin[2:]}",
        member.provider_id,
        member.provider_id[2:],
    ):
        page.get_by_role("searchbox").fill(typed)
        expect(page.locator("tbody th")).to_have_text([member.group_name])
    page.get_by_role("searchbox").fill("practice 3")
    expect(page.locator("tbody th")).to_have_text(["Primary care practice 3"])


def test_a_worklist_is_searched_by_its_own_words_and_says_in_print_that_it_is_filtered(page, confidential_site, query):
    from playwright.sync_api import expect
    from pypdf import PdfReader

    tin = query("select tin from gem_worklist where measure_id = 1 group by tin order by count(*) desc, tin")[0].tin
    women = {row.person_id for row in query("gem_worklist", tin=tin, measure_id=1)}
    page.goto((confidential_site / f"worklists/{tin}.html").as_uri())
    expect(page.locator(".filtered:visible")).to_have_count(0)
    page.get_by_role("searchbox").fill("mammogram")
    assert set(page.locator(".list tbody th small").all_inner_texts()) == women
    printed = " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages).split())
    assert f"by “mammogram”, and shows {len(women)} of" in printed
