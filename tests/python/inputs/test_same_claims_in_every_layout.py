"""One set of claims gives the same results, in whichever form CMS delivers it."""

import deliveries
import pytest
from support import build, build_twin, differing_marts, needs_shared

# These two describe the files themselves.
ABOUT_THE_INPUT = {"input_quality", "run_parameters"}


@pytest.fixture(scope="module")
def claims(tmp_path_factory):
    return deliveries.common_claims(tmp_path_factory.mktemp("generated"))


@pytest.fixture(scope="module")
def standard(built_once, claims):
    return built_once(
        "common", lambda folder: build(folder, input_dir=deliveries.write_standard(claims, folder / "in"))
    )


def test_the_claims_give_results_worth_comparing(standard):
    assert standard.value("select count(*) from cad_attributions") > 100
    assert standard.value("select count(*) from gem_attributions") > 400
    assert standard.value("select count(*) from gem_beneficiaries where secondary_payer") > 2
    assert standard.value("select count(*) from cad_candidates where enrollment_gap") > 10
    assert (
        standard.value("select count(*) from int_stays__stays where stay_type = 'inpatient' and not is_admission") > 10
    )
    assert standard.value("select count(*) from int_gem__cost_events where price_source = 'unit_average'") > 10
    assert standard.value("select count(*) from int_prices__lines where price_modifier = '50'") > 10


def test_research_files_are_staged_alike_in_every_form(tmp_path, claims, staged):
    first, *others = (
        staged(deliveries.write_rif(claims, tmp_path / form, form)) for form in ("dat", "joined", "short")
    )
    for table in ("eligibility", "medical_claim", "pharmacy_claim"):
        query = f"select * exclude (source_file) from stg_rif__{table} order by all"
        expected = first.sql(query).to_arrow_table()
        assert len(expected) > 100
        assert [other.sql(query).to_arrow_table().equals(expected) for other in others] == [True, True]


def test_research_files(tmp_path, claims, standard):
    run = build_twin(tmp_path, input_dir=deliveries.write_rif(claims, tmp_path / "in", "dat"))
    assert differing_marts(run, standard) == ABOUT_THE_INPUT
    assert "gem_rule_not_applied_secondary_payer" not in run.output
    assert run.value("select count(*) from input_quality where check_name = 'rows_read' and row_count = 0") == 0


@needs_shared
def test_cclf(tmp_path, claims, standard):
    records = deliveries.cclf_records(claims)
    # A tenth of the people had another id at first, and a tenth of the claims come again a year later.
    for number, rows in records.items():
        again = [row | {"month": row["month"].replace(year=2009)} for row in rows if row["cur_clm_uniq_id"][-1] == "3"]
        for row in rows:
            if row["bene_mbi_id"].endswith("1") and row["month"].year < 2007:
                row["bene_mbi_id"] += "X"
        records[number] = rows + again
    changed = {row["bene_mbi_id"] for rows in records.values() for row in rows if row["bene_mbi_id"].endswith("X")}
    records[9] = [{"prvs_num": old, "crnt_num": old[:-1], "month": records[1][0]["month"]} for old in changed]
    folder = deliveries.write_cclf(records, tmp_path / "in")
    claims.table("eligibility").write_csv(str(folder / "eligibility.csv"))

    run = build_twin(tmp_path, input_dir=folder)
    # Only the CCLF delivery changes some people's ids.
    assert differing_marts(run, standard) == ABOUT_THE_INPUT | {"person_aliases"}
    assert run.value("select value from run_parameters where name = 'input_layout'") == "cclf"
    assert "WARNING cclf_drug_costs" in run.output
    assert "WARNING rows_set_aside" not in run.output
