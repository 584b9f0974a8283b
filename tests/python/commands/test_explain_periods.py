"""explain under any twelve months, a supplied list, several payers and a history."""

import re
from decimal import Decimal

import pytest
from commands_support import altered, command, flat
from monthly import PERIOD_ENDS, SOLO_PROVIDER, SOLO_TIN

PERIOD, PRIOR_PERIOD = "the 12 months to September 2007", "the 12 months to September 2006"


def explained(run, *arguments):
    return command(run, "explain", *arguments).out


def section(text, title):
    """What is under a heading, up to the next one."""
    parts = re.split(r"\n(.+)\n[-=]{3,}\n", text)
    return next(body for heading, body in zip(parts[1::2], parts[2::2], strict=True) if heading.startswith(title))


def table_amounts(text, heading):
    """Each row's title and its amount in dollars and cents, in the table whose first heading is this."""
    (table,) = [block for block in text.split("\n\n") if block.strip().startswith(heading)]
    rows = re.findall(r"^ +(\S.*?)  +([-+]?)\$([\d,]+\.\d\d)", table, re.MULTILINE)
    return {title: Decimal(sign + digits.replace(",", "")) for title, sign, digits in rows}


def listed_person(run, condition):
    return run.rows(f"select person_id, listed_tin, claims_tin from gem_list_comparison where {condition} order by 1")[
        0
    ]


def test_a_persons_period_is_in_words_and_their_payer_is_a_term(monthly_run):
    person, risk_score = monthly_run.rows("""
        select person_id, risk_score from gem_beneficiary_costs
        where payer_term = 'payer_commercial' and person_id in (select person_id from gem_cost_hccs) and person_id in (
            select person_id from gem_measure_results where measure_id = 1 and in_denominator and not in_numerator
        )
        order by 1
    """)[0]
    text = explained(monthly_run, person)
    assert all(f"GEM: {title} in {PERIOD}\n" in text for title in ("attribution to medical groups", "total cost"))
    assert f"a mammogram in {PERIOD} or the 12 months before." in flat(text)
    assert f"their conditions in {PRIOR_PERIOD}, predict" in flat(text) and "in the period, is commercial" in flat(text)
    assert not re.search(r"\bNone\b|the year", flat(text[text.index("GEM: attr") : text.index("CAD: cost of care")]))
    terms = table_amounts(text, "Term ")
    coefficient = monthly_run.value(
        "select coefficient from gem_cost_coefficients where outcome = 'cost' and term = 'payer_commercial'"
    )
    assert float(terms["Payer: commercial, against the most common payer"]) == round(coefficient, 2) != 0
    assert float(terms.pop("Total")) == round(risk_score, 2)
    assert float(sum(terms.values())) == pytest.approx(risk_score, abs=0.005 * len(terms))


def test_a_list_decides_and_the_claims_answer_is_given_beside_it(monthly_run):
    person, listed_tin, claims_tin = listed_person(monthly_run, f"listed_tin = '{SOLO_TIN}' and claims_tin is not null")
    told = flat(section(explained(monthly_run, person), "Primary care"))
    assert told.startswith(f"Attributed to TIN {listed_tin}, because the supplied list names that group on 2007-09-30.")
    assert re.search(rf"The claims alone would have chosen [^.]*TIN {claims_tin}", told)
    assert told.endswith(f"Their own clinician is provider {SOLO_PROVIDER}, whom the list names.")
    for outcome, words in [
        ("same_group", "would have chosen the same group"),
        ("list_only", "would have chosen no group"),
        ("claims_only", "Not attributed: the supplied list has no row for them that is in force on 2007-09-30. The"),
    ]:
        person, _, _ = listed_person(monthly_run, f"outcome = '{outcome}'")
        assert words in flat(section(explained(monthly_run, person), "Primary care"))


def test_a_listed_person_who_is_left_out_is_told_why_even_if_no_other_mart_has_them(monthly_run):
    person, tin, _ = listed_person(monthly_run, "exclusion_reason = 'managed_care'")
    assert re.search(
        f"list assigns them to .*{tin}.* Not eligible.*In managed care", flat(explained(monthly_run, person))
    )
    told = flat(explained(monthly_run, "stranger1"))
    assert "on the supplied list, but are excluded. No enrollment record" in told and f"TIN {SOLO_TIN}" in told


def test_a_patients_own_clinician_and_a_clinicians_own_patients(sample_run, monthly_run):
    person, provider = sample_run.rows("""
        select person_id, min(provider_id) from int_gem__visits
        semi join gem_attributions using (person_id, specialty)
        where specialty = 'cardiology'
        group by 1 having count(distinct provider_id) = 1 and count(provider_id) = count(*) order by 1
    """)[0]
    told = flat(section(explained(sample_run, person), "Cardiology"))
    assert f"(provider {provider}), who had the most of their visits to this group" in told
    # The list names this provider for all of the solo practice's people, and no claim does.
    patients = monthly_run.value(f"select count(*) from gem_attributions where tin = '{SOLO_TIN}'")
    told = flat(explained(monthly_run, SOLO_PROVIDER))
    assert f"In {PERIOD}, their panel has {patients} patients in primary care at TIN {SOLO_TIN}." in told


def test_a_listed_group_and_its_history(monthly_run, tmp_path):
    run = altered(monthly_run, tmp_path, "update gem_group_history set is_current_settings = month(period_end) = 9")
    text = explained(run, SOLO_TIN)
    assert "It counts as a group because the supplied list names it" in flat(text)
    listed = monthly_run.value(f"select count(*) from gem_list_comparison where listed_tin = '{SOLO_TIN}'")
    assert f"Total {listed} " in flat(section(text, "The supplied list")) + " "
    history = flat(section(text, "History"))
    for end, patients, cost in monthly_run.rows(
        "select period_end, primary_care_patients, primary_care_cost_per_patient from gem_group_history where tin = ?",
        SOLO_TIN,
    ):
        assert (f"{end} {patients} ${cost:,.0f} " in history) == (end.month == 9)
    assert "built with other settings are not shown" in history


def test_the_parts_of_a_change_add_up_as_printed(monthly_run, tmp_path):
    # Twelve parts of 0.4 cents each round to nothing, and yet move the cost by 5 cents.
    tin = monthly_run.value("select min(tin) from gem_group_changes")
    sql = f"""
        update gem_group_changes
        set change_per_patient = 0.004, earlier_observed_per_patient = 100, observed_per_patient = 100.048
        where tin = '{tin}'
    """
    run = altered(monthly_run, tmp_path, sql)
    stored = monthly_run.rows(f"select change_per_patient from gem_group_changes where tin = '{SOLO_TIN}' order by 1")
    for group, exact in [(tin, [0.004] * 12), (SOLO_TIN, [part for (part,) in stored])]:
        earlier, *parts, now = table_amounts(explained(run, group), "Cost per primary care patient").values()
        assert len(parts) == 12 and earlier + sum(parts) == now != earlier
        assert [float(part) for part in sorted(parts)] == pytest.approx(exact, abs=0.01)


def test_one_period_is_no_history(sample_run):
    tin, organization = sample_run.rows(
        "select tin, organization from group_organizations semi join gem_group_scorecards using (tin) order by 1"
    )[0]
    told = flat(explained(sample_run, tin))
    assert "no earlier period to compare with" in told and f"It belongs to the organization {organization}." in told
    assert "Why its cost changed" not in told and "supplied list" not in told


def test_an_organization_is_explained_by_name(monthly_run):
    name, patients, gap = monthly_run.rows(
        "select organization, patients, gap from gem_organization_costs where conclusion = 'higher' order by 1"
    )[0]
    text = explained(monthly_run, name)
    assert text == explained(monthly_run, "--organization", name.upper())
    assert f"the {patients} primary care patients cost {gap:.0%} more than peers'" in flat(section(text, "Summary"))
    rows = re.findall(r"^  (\d{9})  (?:.*?\S  +(\d+)  )?", section(text, "Groups"), re.MULTILINE)
    tins = monthly_run.rows("select tin from group_organizations where organization = ? order by 1", name)
    assert [(tin,) for tin, _ in rows] == tins and sum(int(count or 0) for _, count in rows) == patients
    assert all(end in section(text, "History") for end in PERIOD_ENDS)
    refusal = command(monthly_run, "explain", "--organization", "' or true --", check=False).err
    assert "No organization is named" in refusal and name in refusal


def test_an_organization_with_nobody_outside_it_or_no_patients_says_why_it_has_no_verdict(monthly_run, tmp_path):
    name = monthly_run.value("select min(organization) from gem_organization_costs")
    sql = """
        update gem_organization_costs
        set verdict = 'nobody_outside', conclusion = 'nobody_outside', peer_ratio = null, shrunken_ratio = null;
        update gem_organization_category_costs set peer_per_patient = null;
        insert into group_organizations values ('555', 'Idle');
    """
    run = altered(monthly_run, tmp_path, sql)
    text = explained(run, name)
    assert "nobody in these results is outside the organization" in flat(section(text, "Summary"))
    inpatient = monthly_run.value(
        "select observed_per_patient from gem_organization_category_costs "
        "where organization = ? and category = 'inpatient_facility'",
        name,
    )
    assert f"Inpatient facility ${inpatient:,.0f} " in flat(section(text, "Total cost"))
    assert "Peers" not in section(text, "Total cost")
    assert "no primary care patient is attributed to its groups" in flat(explained(run, "Idle"))
