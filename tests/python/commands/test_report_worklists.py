"""The worklists and the visits, in the confidential report, its hand-outs and `explain`."""

import csv
import re
from collections import Counter

import pytest
from commands_support import Page, altered, command, contents, flat
from test_report import assert_links_resolve

from physician_profiling.database import open_marts
from physician_profiling.report.patient_lists import visits
from physician_profiling.results.tables import read_tables

MARKUP = '<script>alert("x")</script>'
BUSIEST = (
    "select tin, provider_id from gem_worklist where provider_id is not null group by all order by count(*) desc, 1, 2"
)


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def people_in(folder):
    return set(re.findall(r"P\d{8}", b" ".join(contents(folder).values()).decode()))


@pytest.fixture(scope="module")
def busiest(monthly_run):
    """A TIN and one of its clinicians."""
    return monthly_run.rows(BUSIEST)[0]


def test_the_files_of_the_groups_and_of_their_clinicians_each_hold_the_whole_worklist(
    monthly_run, monthly_confidential_site
):
    columns = ["person_id", "provider_id", "measure_id", "medication_class", "status", "last_service_date", "due_date"]
    columns += ["last_name", "first_name", "birth_date", "phone"]
    text = ", ".join(f"coalesce({name}::varchar, '')" for name in columns)
    rows = monthly_run.rows(f"select tin, {text} from gem_worklist join person_names using (person_id)")
    assert {row[5] for row in rows} == {"open", "due", "no_record"}

    of_groups, of_clinicians, reviews = Counter(), Counter(), Counter()
    for path in (monthly_confidential_site / "worklists").rglob("*.csv"):
        listed, is_group = csv_rows(path), path.parent.name == "worklists"
        assert listed
        if path.stem.endswith("-to-review"):
            reviews.update((path.stem[:9], row["person_id"], row["reason"]) for row in listed if is_group)
            continue
        tin = path.stem if is_group else path.parent.name
        (of_groups if is_group else of_clinicians).update((tin, *(row[name] for name in columns)) for row in listed)
        assert is_group or {row["provider_id"] for row in listed} == {path.stem}
        statuses = [row["status"] for row in listed]
        assert statuses == sorted(statuses, key=["open", "due", "no_record"].index)
    assert of_groups == Counter(rows)
    assert of_clinicians == Counter(row for row in rows if row[2])
    assert reviews == Counter(monthly_run.rows("select tin, person_id, reason from gem_patients_to_review"))


def test_a_page_has_the_most_overdue_first_and_those_with_no_record_apart(
    monthly_run, monthly_confidential_site, busiest
):
    tin, _ = busiest
    page = Page(monthly_confidential_site / f"worklists/{tin}.html")
    reviews, calls, unrecorded = ({row[1].split()[-1]: row for row in table} for table in page.tables_of("No."))

    def people(rows):
        return {person_id for (person_id,) in monthly_run.rows(f"select person_id from {rows} tin = ?", tin)}

    assert reviews.keys() == people("gem_patients_to_review where")
    assert calls.keys() == people("gem_worklist where status != 'no_record' and")
    assert unrecorded.keys() == people("gem_worklist where status = 'no_record' and")
    assert "No record since 1 January 2005" in page.text
    overdue = [row[-1].count("Overdue") for row in calls.values()]
    assert overdue == sorted(overdue, reverse=True) and overdue[0] > 1 and overdue[-1] == 0
    discharged = [row[-1].startswith("Discharged") for row in reviews.values()]
    assert discharged == sorted(discharged, reverse=True)

    due = "from gem_worklist join person_names using (person_id) where tin = ? and status = 'due' and measure_id = 4"
    ((person_id, name, born, phone, last),) = monthly_run.rows(
        "select person_id, last_name || ', ' || first_name, strftime(birth_date, '%-d %b %Y'), phone, "
        f"strftime(last_service_date, '%-d %b %Y') {due} and phone is not null order by all limit 1",
        tin,
    )
    assert calls[person_id][1:4] == [f"{name} {person_id}", born, phone]
    assert f"HbA1c test Due · last done {last} · needed by 31 Dec 2007" in calls[person_id][-1]
    assert "../worklists.html" in page.links


def test_a_clinicians_page_of_visits_has_each_of_their_patients_lines(monthly_run, monthly_confidential_site, busiest):
    tin, provider_id = busiest
    lines = monthly_run.rows(
        "select service_date::varchar, provider_name, claim_id || ' line ' || claim_line_number, is_counted "
        "from gem_visits left join provider_names using (provider_id) "
        "where person_id in (select person_id from gem_attributions where tin = ? and provider_id = ?)",
        *busiest,
    )
    rows = Page(monthly_confidential_site / f"visits/{tin}/{provider_id}.html").table("Date")
    shown = [(row[0], row[1], row[3], row[4].startswith("Yes")) for row in rows if len(row) == 5]
    assert Counter(shown) == Counter(lines)
    assert {"Yes, primary care", "No: a specialist visit before the period"} <= {row[-1] for row in rows}


def test_visits_are_read_in_batches_that_split_no_group(monkeypatch):
    monkeypatch.setattr(visits, "LINES_HELD_AT_ONCE", 10)
    patients = [
        visits.Patient(tin, "P", None, "", 0, "", lines) for tin, lines in zip("AABCD", [3, 3, 4, 11, 1], strict=True)
    ]
    assert visits._batches(patients) == {"A": ["A", "B"], "B": ["A", "B"], "C": ["C"], "D": ["D"]}


def test_a_hand_out_holds_its_own_patients_alone_and_keeps_their_text_as_text(monthly_run, busiest, tmp_path):
    """The clinician's first patient is moved to another group, where the same clinician sees them."""
    tin, provider_id = busiest
    ((other,),) = monthly_run.rows("select min(tin) from gem_worklist where tin != ?", tin)
    (moved,), (awkward,) = monthly_run.rows(
        "select distinct person_id from gem_worklist anti join cad_attributions using (person_id) "
        "where tin = ? and provider_id = ? order by all limit 2",
        *busiest,
    )
    marts = ["gem_attributions", "gem_worklist", "gem_patients_to_review", "gem_care_gaps"]
    sql = "".join(f"update {mart} set tin = '{other}' where person_id = '{moved}';" for mart in marts)
    sql += f"update person_names set first_name = '=1+1', last_name = $${MARKUP}é$$, phone = '+1 212 555 0100' "
    sql += f"where person_id = '{awkward}';"
    marts += ["person_names", "gem_visits"]
    sql += "".join(f"update {mart} set person_id = '00123' where person_id = '{awkward}';" for mart in marts)
    run, site = altered(monthly_run, tmp_path, sql), tmp_path / "site"
    command(run, "report", "--confidential", "--group", tin, "--out", site)

    own = monthly_run.rows("select person_id from gem_attributions where tin = ?", tin)
    own += monthly_run.rows("select person_id from cad_attributions where tin = ?", tin)
    assert people_in(site) == {person_id for (person_id,) in own} - {moved, awkward}
    text = b" ".join(contents(site).values()).decode()
    assert other not in text and "Other practice 1" in text
    assert f"worklists/{tin}.html" in Page(site / "guide.html").links
    assert_links_resolve(site)

    assert "<script>alert" not in "".join(path.read_text(encoding="utf-8") for path in site.rglob("*.html"))
    assert f"{MARKUP}é, =1+1 00123" in Page(site / f"worklists/{tin}/{provider_id}.html").text
    row = next(row for row in csv_rows(site / f"worklists/{tin}.csv") if row["person_id"] == "'00123")
    assert [row["first_name"], row["last_name"], row["phone"]] == ["'=1+1", f"{MARKUP}é", "'+1 212 555 0100"]


def test_names_and_phones_are_in_no_public_page_log_or_other_mart(sample_run, site, query):
    assert {row.phone is None for row in query("person_names")} == {True, False}
    private = re.compile("|".join({row.last_name for row in query("person_names")} | {"555-01"}))
    assert not [name for name, content in contents(site).items() if private.search(content.decode())]
    assert not {"worklists", "worklists.html", "visits", "care-gaps"} & {path.name for path in site.iterdir()}
    assert not private.search(sample_run.output + str(query("input_quality")))
    named = "select distinct table_name from information_schema.columns where table_schema = 'main' and column_name"
    assert sample_run.rows(f"{named} in ('first_name', 'last_name', 'phone')") == [("person_names",)]


def test_names_are_exported_only_when_asked_for(sample_run, monkeypatch):
    monkeypatch.setenv("PROFILING_DB", str(sample_run.database))
    with open_marts() as marts:
        assert set(marts.table_names()) - {table.name for table in read_tables(marts)} == {"person_names"}
        assert [table.name for table in read_tables(marts, ["person_names"])] == ["person_names"]


def test_explain_lists_every_visit_and_where_each_gap_stands(monthly_run):
    ((person_id, measure, last),) = monthly_run.rows("""
        select person_id, measure_id || '. ' || measure_name, last_service_date from gem_care_gaps
        where
            status = 'met_since' and medication_class is null
            and person_id in (select person_id from gem_visits where reason = 'not_a_group')
            and person_id in (select person_id from gem_worklist)
        order by all limit 1
    """)
    text = command(monthly_run, "explain", person_id).out
    lines = monthly_run.rows(
        "select service_date::varchar, provider_id, tin, claim_id, if(is_counted, 'Yes', 'No') from gem_visits "
        "where person_id = ?",
        person_id,
    )
    shown = re.findall(r"^  (\S+) +(\S+) +(\S+) +(\S+) line \d+ \(synthetic\) +(Yes|No)", text, re.MULTILINE)
    assert sorted(shown) == sorted(lines)
    assert "No: not at a medical group" in text
    story = "The care was missed in the period, but has been given since."
    assert f"{measure}: Done after the period. {story} The last such care on record was on {last}." in flat(text)
    listed = monthly_run.value("select count(*) from gem_worklist where person_id = ?", person_id)
    assert flat(text).count("It is on the worklist of") == listed
