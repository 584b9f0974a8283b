"""explain says what the marts hold."""

import re
from decimal import Decimal

import pytest
from commands_support import Page, altered, command, flat

from physician_profiling.explain import ABOUT_GEM
from physician_profiling.text import Text


def explained(run, person_id, *arguments):
    return command(run, "explain", person_id, *arguments).out


def amounts(text, line_start):
    found = re.findall(rf"^  {line_start}.*?  (-?)\$([\d,]+\.\d\d)(?:  .*)?$", text, re.MULTILINE)
    return [Decimal(sign + digits.replace(",", "")) for sign, digits in found]


def test_each_tie_break_names_the_rivals_and_what_decided(sample_run, tmp_path):
    steps = {
        "cardiology": "plurality",
        "nephrology": "most_recent_visit",
        "neurology": "earliest_visit",
        "psychiatry": "random",
    }
    sql = "insert into gem_beneficiaries (person_id, is_eligible) values ('0X', true);"
    for specialty, step in steps.items():
        sql += (
            "insert into gem_attributions (person_id, specialty, tin, visit_count, decided_by) "
            f"values ('0X', '{specialty}', '000000001', 3, '{step}');"
        )
        for rank in (1, 2):
            sql += (
                f"insert into gem_attribution_candidates values ('0X', '{specialty}', '00000000{rank}', 3, "
                f"'2007-01-0{rank}', '2007-02-0{rank}', 'draw{rank}', {rank}, true, null);"
            )
    sql += """insert into gem_attribution_candidates
        values ('0X', 'rheumatology', 'a' || chr(27) || '[2J', 1, '2007-01-01', '2007-01-01', 'draw', 1, false, null)"""
    run = altered(sample_run, tmp_path, sql)
    parts = re.split(r"\n(\w+)\n-+\n", explained(run, "0X"))
    sections = {title: flat(text) for title, text in zip(parts[1::2], parts[2::2], strict=True)}
    assert "Attributed to TIN 000000001. It had the most visits" in sections["Cardiology"]
    assert "first tie-break decided: it had the most recent visit" in sections["Nephrology"]
    assert "second tie-break decided: it had the earliest visit" in sections["Neurology"]
    assert "lowest random draw" in sections["Psychiatry"] and "draw2" in sections["Psychiatry"]
    assert all("2 000000002 3 2007-01-02 2007-02-02" in sections[name.capitalize()] for name in steps)
    assert "Not attributed" in sections["Rheumatology"] and r"a\x1b[2J" in sections["Rheumatology"]
    assert "No episode" in sections["Rheumatology"]
    assert "only in case or leading zeros" in command(run, "explain", "x", check=False).err


@pytest.mark.parametrize("person_id", ["nobody", "' or true --", ""])
def test_an_unknown_person(sample_run, person_id):
    outcome = command(sample_run, "explain", person_id, check=False)
    assert "No person with that id" in outcome.err and not outcome.out


def test_an_ineligible_person(sample_run):
    person = sample_run.value("select min(person_id) from gem_beneficiaries where managed_care")
    assert re.search("Not eligible.*In managed care", flat(explained(sample_run, person)))


def test_each_exclusion_shows_its_claims_and_codes(sample_run):
    cases = sample_run.rows("select exclusion_reason, min(person_id) from cad_exclusion_evidence group by 1")
    assert len(cases) >= 6
    for _, person in cases:
        text = explained(sample_run, person)
        assert "Excluded." in text and "Observed cost" not in text
        evidence = "select event_date, claim_id, code from cad_exclusion_evidence where person_id = ?"
        for day, claim, code in sample_run.rows(evidence, person):
            assert re.search(rf"{day} +{claim} .* {code} ", text)


def test_exclusions_that_have_no_claim(sample_run):
    person, start, end, days = sample_run.rows(
        "select person_id, gap_start, gap_end, gap_days from cad_enrollment_gaps where is_too_long order by all"
    )[0]
    assert f"{start} {end} {days} too long" in flat(explained(sample_run, person))
    for flag, words in [("one_day_stay", "under 2 nights"), ("age", "Under 18"), ("zero_cost", "No paid stay")]:
        person = sample_run.value(f"select min(person_id) from cad_candidates where {flag}")
        assert words in flat(explained(sample_run, person))


def test_printed_events_terms_and_visits_add_up(sample_run):
    episodes = sample_run.rows(
        "select distinct on (stratum, attribution_type) person_id, total_cost, risk_score from cad_episodes "
        "where person_id in (select person_id from cad_episode_hccs where published_coefficient > 0) order by person_id"
    )
    assert len(episodes) >= 3
    for person, total_cost, risk_score in episodes:
        text = explained(sample_run, person)
        observed, expected, attribution = re.split(r"\n(?:Observed cost|Expected cost|Attribution)\n", text)[1:]
        assert sum(amounts(observed, r"\d{4}-")) == total_cost == amounts(observed, "Total")[0]
        assert amounts(expected, "Base")[0] in (13175, 13175 - 871)
        assert sum(amounts(expected, "(?:Base|HCC)")) == risk_score
        shares = sample_run.rows(
            "select provider_id, visit_count, episode_visit_count from cad_attributions where person_id = ?", person
        )
        assert attribution.count(" yes") == len(shares)
        for provider, visits, all_visits in shares:
            assert f"{provider} {visits} {visits / all_visits:.1%} yes" in flat(attribution)
            assert len(re.findall(r"^  \d{4}-", attribution, re.MULTILINE)) == all_visits


def test_winsorizing_and_unrelated_events(sample_run):
    person, observed = sample_run.rows("select person_id, observed_cost from cad_episodes order by total_cost desc")[0]
    text = explained(sample_run, person, "--unrelated")
    assert f"among the highest costs, so it counts as ${observed:,.2f}" in flat(text)
    everything = sample_run.value("select sum(standard_cost) from cad_episode_events where person_id = ?", person)
    assert sum(amounts(text, r"\d{4}-")) == everything


@pytest.mark.parametrize(("link", "shown"), [("log", "9.5000"), ("identity", "$9.50")])
def test_a_refitted_model_shows_its_own_terms(sample_run, tmp_path, link, shown):
    person, hcc = sample_run.rows("select person_id, hcc from cad_episode_hccs order by all")[0]
    sql = f"""
        update cad_episodes set risk_model = '3';
        update cad_risk_models set link_function = '{link}' where model_number = 3;
        delete from cad_risk_coefficients where model_number = 3;
        insert into cad_risk_coefficients (model_number, term, coefficient)
        values (3, 'intercept', 9.5), (3, 'hcc_{hcc}', 0.25)
    """
    text = explained(altered(sample_run, tmp_path, sql), person)
    assert "Refitted model 3" in text and f"Base {shown}" in flat(text)
    assert re.search(rf"HCC {hcc} .*0\.25", text)


def test_a_person_is_summed_up_first_and_found_by_an_alias(sample_run, query):
    row = query(
        "from person_aliases join cad_episodes using (person_id) join cad_attributions using (person_id) "
        "join provider_names using (provider_id) join gem_beneficiary_costs as year using (person_id) "
        "select alias_id, person_id, provider_name, cad_episodes.total_cost, year.total_cost as year_cost order by all"
    )[0]
    text = explained(sample_run, row.alias_id)
    summary = flat(text[: text.index("GEM: attribution")])
    assert summary.startswith(
        f"Person {row.person_id} (person_crosswalk merges {row.alias_id} into this id) {ABOUT_GEM} "
        "CAD is coronary artery disease. Summary"
    )
    assert f"cost ${row.total_cost:,.0f}, against" in summary and f"Total cost: ${row.year_cost:,.0f}" in summary
    assert row.provider_name in summary
    assert text.split("\n", 1)[1] == explained(sample_run, row.person_id).split("\n", 1)[1]


def test_services_have_titles_and_an_unrelated_cardiac_drug_is_explained(sample_run, query):
    both = "select person_id from cad_episode_events group by 1 having {} order by 1"
    person = query(both.format("bool_or(generic_name ^@ 'clopidogrel') and bool_or(code = '143' and is_related)"))[0]
    text = explained(sample_run, person.person_id)
    assert re.search(r"CMS-DRG 143 .* Chest pain; ", text) and re.search(r"HCPCS 9921\d.* Office visits: est", text)
    assert "cad_drug_list: extended counts them" in flat(text)
    person = query(both.format("count_if(event_type = 'fill' and not is_related) = 0"))[0]
    assert "cad_drug_list" not in explained(sample_run, person.person_id)


def test_an_abbreviation_is_spelled_out_once_under_its_first_use(sample_run):
    text = Text()
    for paragraph in ("A drug code (NDC).", "MS-DRG 1, ADRG", "Two DRGs, one NDC."):
        text.say(paragraph)
    text.spell_out({"NDC": "drug code", "DRG": "stay group", "HCC": "condition"})
    assert flat(str(text)) == "A drug code (NDC). MS-DRG 1, ADRG DRG means stay group. Two DRGs, one NDC."
    person = sample_run.value("select min(person_id) from cad_episode_hccs")
    assert flat(explained(sample_run, person)).count("HCC means hierarchical condition category.") == 1


def test_a_provider_and_a_group_are_explained_as_on_their_pages(sample_run, confidential_site, query):
    provider = query("from cad_provider_reliability order by episodes desc")[0].provider_id
    tin = query("from cad_group_results order by episodes desc")[0].tin
    for key, flag, folder in ((provider, "--provider", "providers"), (tin, "--group", "groups")):
        text, page = explained(sample_run, key), Page(confidential_site / f"{folder}/{key}.html")
        assert text == explained(sample_run, flag, key)
        assert all(sentence in flat(text) for sentence in page.blocks["opening"])
        assert all(flat(" ".join(row)) in flat(text) for table in page.tables_of("Cost per") for row in table)
    listed = re.findall(r"^  (P\d+) ", explained(sample_run, provider), re.MULTILINE)
    assert sorted(listed) == sorted(row.person_id for row in query("cad_attributions", provider_id=provider))


def test_a_provider_with_no_episode_a_tin_that_is_no_group_and_an_id_that_two_have(sample_run, query, tmp_path):
    idle = query("from gem_group_providers anti join cad_attributions using (provider_id) order by all")[0]
    assert re.search(f"No CAD episode.*TIN {idle.tin}", flat(explained(sample_run, idle.provider_id)))
    for row in query(
        "select distinct on (exclusion_reason) tin from gem_groups where not is_medical_group order by tin"
    ):
        assert "It does not qualify as a medical group: " in explained(sample_run, "--group", row.tin.lstrip("0"))
    run = altered(
        sample_run, tmp_path, f"insert into gem_beneficiaries (person_id, is_eligible) values ('{idle.tin}', true)"
    )
    assert re.match(f"Person {idle.tin} A provider or a group has this id too", flat(explained(run, idle.tin)))
    for flag in ("--provider", "--group"):
        assert "in the results has the" in command(run, "explain", flag, "' or true --", check=False).err
