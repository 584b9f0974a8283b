"""Gap statuses, worklists and visits, against the measures themselves and against the claims."""

from datetime import date

import pytest

from physician_profiling.project import read_seed


def test_the_seeds_say_how_each_measure_is_met_later_and_its_services_are_read_from_all_history():
    services, sets = read_seed("gem__measure_services"), {row["code_set"]: row for row in read_seed("gem__code_sets")}
    later = [row for row in read_seed("gem__measures") if row["can_be_met_later"] == "true"]
    assert {row["measure_id"] for row in services} == {row["measure_id"] for row in later}
    assert all(row["care_needed"] for row in later)
    for name in {row[column] for row in services for column in ("code_set", "paired_with")} - {""}:
        assert sets[name]["found_by"] == "fill" or not sets[name]["years_read"], name


@pytest.mark.parametrize(("name", "measures"), [("sample_run", 9), ("current_run", 7)])
def test_the_services_on_record_meet_just_what_the_measures_found_in_a_calendar_year(request, name, measures):
    """These builds measure the last year of their claims, so the seed and each measure's model must agree."""
    results = request.getfixturevalue(name).rows("""
        select
            results.measure_id, bool_or(in_numerator) and not bool_and(in_numerator),
            count(*) filter (in_numerator != coalesce(last_year_met >= year(year_end), false))
        from gem_measure_results as results
        join gem__measures using (measure_id)
        cross join int_claims__periods
        left join int_gem__last_services as services
            on results.person_id = services.person_id and results.measure_id = services.measure_id
            and (medication_class is not distinct from 'anticonvulsant')
                = (medication_scope is not distinct from 'anticonvulsants_only')
        where in_denominator and can_be_met_later
        group by all
    """)
    assert [(has_both, differing) for _, has_both, differing in results] == [(True, 0)] * measures


def test_each_diabetics_hba1c_status_follows_from_their_tests_and_their_coverage(monthly_run):
    """The period ends on 30 September 2007, and the claims on 31 December."""
    patients = monthly_run.rows("""
        select
            person_id,
            (
                select list(service_date) from int_claims__medical_lines as line
                where line.person_id = patient.person_id and hcpcs_code = '83036' and amount >= 0
            ),
            (
                select bool_or(death_date is not null or hospice_flag) or not bool_or(
                    has_medical_benefit and not managed_care_flag and date '2007-12-31' between start_date and end_date
                )
                from stg_profiling__enrollment_spans as span where span.person_id = patient.person_id
            )
        from gem_measure_results as patient
        semi join gem_beneficiary_measures using (person_id, measure_id)
        where measure_id = 4 and in_denominator
    """)
    gaps, worklist = set(), set()
    for person_id, days, has_left in patients:
        last = max(days or [], default=None)
        if not any(date(2006, 10, 1) <= day <= date(2007, 9, 30) for day in days or []):
            status = "left" if has_left else "met_since" if last and last > date(2007, 9, 30) else "open"
            gaps.add((person_id, status, last))
            if status == "open":
                worklist.add((person_id, status, last))
        elif last.year < 2007 and not has_left:
            worklist.add((person_id, "due", last))
    assert {status for _, status, _ in gaps | worklist} >= {"met_since", "open", "due"}
    rows = "select person_id, status, last_service_date from {} where measure_id = 4".format
    assert set(monthly_run.rows(rows("gem_care_gaps"))) == gaps
    assert sorted(monthly_run.rows(rows("gem_worklist"))) == sorted(worklist)


def test_every_gap_that_can_be_acted_on_is_on_the_list_of_one_of_the_patients_clinicians(monthly_run):
    rows = (
        "select distinct person_id, measure_id, medication_class, status from {} where status in ('open', 'no_record')"
    )
    assert set(monthly_run.rows(rows.format("gem_care_gaps"))) == set(monthly_run.rows(rows.format("gem_worklist")))
    for mart in ("gem_worklist", "gem_patients_to_review"):
        own = "select person_id, specialty, tin, provider_id from {}".format
        assert set(monthly_run.rows(own(mart))) < set(monthly_run.rows(own("gem_attributions")))


def test_a_patient_who_has_died_since_the_period_keeps_their_gaps_and_is_on_no_list(monthly_run):
    of_the_dead = "from {} where person_id in (select person_id from int_claims__people where death_date is not null)"
    statuses = monthly_run.rows("select distinct status, left_reason " + of_the_dead.format("gem_care_gaps"))
    assert statuses == [("left", "died")]
    for mart in ("gem_worklist", "gem_patients_to_review"):
        assert monthly_run.rows(of_the_dead.format(mart)) == []


def test_the_visits_are_every_professional_line_with_a_visit_code_in_eighteen_months(sample_run):
    lines = sample_run.rows("""
        select claim_id, claim_line_number from int_claims__medical_lines
        where
            claim_type = 'professional' and service_date between '2006-07-01' and '2007-12-31'
            and exists (
                from gem__visit_codes where code_list = 'published' and hcpcs_code between code_from and code_to
            )
        order by all
    """)
    assert sample_run.rows("select claim_id, claim_line_number from gem_visits order by all") == lines
    assert sample_run.value("select count(distinct reason) from gem_visits") >= 4
