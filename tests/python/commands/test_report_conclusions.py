"""Rules R6 to R8, read off the pages: every conclusion agrees with the interval beside it."""

import html
import re
from collections import Counter

import pytest
from commands_support import Page, altered, command, flat

PERCENT = r"([-+]?[\d.]+)%"
INTERVAL = re.compile(rf"\((?:95% interval )?{PERCENT} to {PERCENT}\)")
WORDS = {
    "cannot_tell": r"[Cc]annot tell",
    "no_different": r"[Nn]o different",
    "higher": r"\bHigher( than peers|$)|% more (often )?than peers",
    "lower": r"\bLower( than peers|$)|% less (often )?than peers",
}
OF_PANELS_IN_GENERAL = "for most panels we cannot tell"


def plain(markup):
    """With the text of tooltips, which is the only wording of some marks."""
    markup = re.sub(r'<[^>]* title="([^"]*)"[^>]*>', r" \1 ", markup)
    return flat(html.unescape(re.sub(r"<[^>]*>", " ", markup))).replace("\N{MINUS SIGN}", "-")


def conclusions_in(text):
    found = [(match.start(), name) for name, words in WORDS.items() for match in re.finditer(words, text)]
    return [name for _, name in sorted(found)]


def conclusion_of(low, high):
    if low > 0 or high < 0:
        return "higher" if low > 0 else "lower"
    return "no_different" if low >= -10 and high <= 10 else "cannot_tell"


def checked(text):
    """The conclusions that a passage names, each of which must be that of an interval in it."""
    named = conclusions_in(text)
    assert named == [conclusion_of(float(low), float(high)) for low, high in INTERVAL.findall(text)], text
    return named


def test_the_check_fails_on_a_conclusion_that_its_interval_does_not_bear_out():
    for text in ("No different from peers +12% (0% to +25%)", "Cannot tell -30% (-40% to -20%)", "Higher than peers"):
        with pytest.raises(AssertionError):
            checked(text)


@pytest.mark.parametrize("report", ["site", "confidential_site"])
def test_every_conclusion_on_every_page_agrees_with_the_interval_beside_it(request, report):
    seen = Counter()
    for path in request.getfixturevalue(report).rglob("*.html"):
        if path.name == "guide.html":
            continue
        # The overview's first sentences and tallies count conclusions, and its points are checked against the marts.
        # Dollars at stake have intervals in dollars, which test_report_board.py checks.
        markup = re.sub(r'<table class="stakes">.*?</table>', "", path.read_text(), flags=re.DOTALL)
        is_overview = path.name in ("index.html", "cad.html")
        passages = r"<(tr)\b(.*?)</tr>" if is_overview else r'<(tr|p|div class="tile")(.*?)</(?:tr|p)>'
        for _, passage in re.findall(passages, markup, re.DOTALL):
            seen.update(checked(plain(f"<{passage}").replace(OF_PANELS_IN_GENERAL, "")))
    assert seen.keys() == WORDS.keys() and seen.total() > 500


def test_a_measures_picture_is_its_interval(confidential_site):
    drawn = 0
    for path in confidential_site.glob("groups/*.html"):
        for table in re.findall(r'<table class="measures">.*?</table>', path.read_text(), re.DOTALL):
            scale = re.search(r"<span>\+(\d+)%", table)
            for row in re.findall(r"<tr>.*?</tr>", table, re.DOTALL):
                assert ("<i " in row) == bool(INTERVAL.search(plain(row)))
                if "<i " in row:
                    reach = float(scale[1])
                    left, width, dot = (float(place) * reach / 50 for place in re.findall(r"[th]:([\d.]+)%", row))
                    printed = re.search(rf"{PERCENT} {INTERVAL.pattern}", plain(row)).groups()
                    expected = pytest.approx([float(figure) for figure in printed], abs=0.3)
                    assert [dot - reach, left - reach, left + width - reach] == expected
                    drawn += 1
    assert drawn > 50


def test_explain_agrees_with_its_intervals(sample_run, query):
    for row in query("from gem_group_scorecards order by patients desc limit 3"):
        told = command(sample_run, "explain", "--group", row.tin).out.replace("\N{MINUS SIGN}", "-")
        assert len(checked(flat(told))) > 5


def test_the_marts_conclusions_follow_from_their_gaps(query):
    marts = ["gem_group_costs", "gem_group_rates", "gem_group_composites", "cad_group_results", "cad_provider_tiers"]
    marts += ["cad_provider_reliability", "cad_group_stratum_results", "cad_provider_stratum_results"]
    for row in (row for mart in marts for row in query(mart)):
        if row.verdict in ("higher", "lower", "no_different"):
            assert row.conclusion == conclusion_of(100 * row.gap_low, 100 * row.gap_high)
            assert row.gap_low < row.gap < row.gap_high
        else:
            assert row.conclusion == row.verdict


def test_every_group_that_is_low_on_quality_is_given_a_measure_to_work_on(site, confidential_site, query):
    low = query("gem_group_composites", conclusion="lower")
    assert low
    for group in low:
        rates = query("from gem_group_rates order by measure_id", tin=group.tin)
        first = max(rates, key=lambda row: row.patients_short or 0)
        advice = f"The measure to work on first is {first.measure_name}: it is {first.patients_short} patient"
        assert advice in Page(confidential_site / f"groups/{group.tin}.html").text
        public = Page(site / f"groups/{group.tin}.html").text
        assert "to work on first is" in public or "not rated here, to protect patients" in public


def test_a_database_with_no_conclusions_gives_the_same_ones(sample_run, confidential_site, tmp_path):
    """As format version 2 has none."""
    marts = ["gem_group_costs", "gem_group_composites", "cad_group_results"]
    sql = "".join(f"alter table {mart} drop {column};" for mart in marts for column in ("conclusion", "gap"))
    sql += "alter table input_quality drop counts; alter table input_quality drop message_without_counts;"
    sql += "update input_quality set message = 'Of them, 3 died.' where check_name = 'cad_excluded_by_death'"
    command(altered(sample_run, tmp_path, sql), "report", "--out", tmp_path / "site")
    assert (
        Page(tmp_path / "site/index.html").blocks["tally"][0]
        == Page(confidential_site / "index.html").blocks["tally"][0]
    )
    assert (
        "Cad excluded by death. The confidential report has this finding in full."
        in Page(tmp_path / "site/index.html").text
    )
