"""The generator, checked from its files alone."""

import math
from datetime import date

import numpy as np
import pytest
from generated_files import TABLES, Folder, contents, generated, run_command
from support import ROOT

from physician_profiling.errors import UserError
from physician_profiling.generator import SAMPLE, Options, generate, population
from physician_profiling.generator.catalog import SERVICES

CODE_COLUMNS = "^(hcpcs_code|drg_code|diagnosis_code|procedure_code)"


@pytest.fixture(scope="module")
def ordinary(tmp_path_factory):
    """More than one chunk of people."""
    return generated(tmp_path_factory.mktemp("ordinary"), lines=400_000, seed=3)


@pytest.fixture(scope="module")
def sample():
    return Folder(ROOT / "sample")


@pytest.mark.parametrize("lines", [1, 777])
def test_command_writes_exactly_the_lines_asked_for(tmp_path, capsys, lines):
    run_command("--lines", lines, "--seed", 5, "--out", tmp_path / "new")
    assert sorted(path.name for path in (tmp_path / "new").iterdir()) == [".truth", *(f"{t}.parquet" for t in TABLES)]
    assert Folder(tmp_path / "new").value("select count(*) from medical_claim") == lines
    assert f"Wrote {lines} medical lines" in capsys.readouterr().out


def test_the_seed_decides_the_claims(tmp_path):
    first, again, other = (
        contents(generated(tmp_path / name, lines=3000, seed=seed).path)
        for name, seed in [("a", 1), ("b", 1), ("c", 2)]
    )
    assert first == again
    assert first != other


def test_a_folder_in_use_is_refused_and_left_alone(tmp_path):
    (tmp_path / "medical_claim.csv").write_text("mine")
    for out in (tmp_path, tmp_path / "medical_claim.csv"):
        with pytest.raises(UserError, match="not an empty folder"):
            generate(Options(lines=10), out)
    with pytest.raises(UserError, match="Cannot write"):
        generate(Options(lines=10), tmp_path / "medical_claim.csv" / "inside")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_an_interrupted_run_leaves_no_files(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(population, "medical_table", interrupt)
    with pytest.raises(KeyboardInterrupt):
        generate(Options(lines=10), tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "options",
    [
        {"lines": 0},
        {"lines": 2.5},
        {"seed": -1},
        {"era": "icd11"},
        {"start_year": 5},
        {"revascularized": 1.5},
        {"revascularized": math.nan},
        {"effects": "both"},
        {"comorbidity_strength": -1},
        {"physician_spread": 3},
        {"cost_spread": 0.4},
        {"clinician_cost_spread": 0.4},
        {"clinician_quality_spread": -1},
        {"sickness_spread": -1},
        {"skew": True},
        {"organizations": -1},
        {"care": "future"},
        {"care": "current", "start_year": 2015},
    ],
)
def test_a_bad_option_is_named(options):
    with pytest.raises(UserError, match=next(iter(options))):
        Options(**{"lines": 1000} | options)


def test_sample_takes_no_other_option(tmp_path):
    with pytest.raises(UserError, match="Drop --seed"):
        run_command("--sample", "--seed", 0, "--out", tmp_path)


def test_rows_of_one_key_are_identical_or_paid_on_different_days(ordinary):
    total, different, keys = ordinary.rows("""
        select count(*), count(distinct hash(m)), count(distinct (claim_id, claim_line_number, paid_date))
        from medical_claim m
    """)[0]
    assert total == 400_000
    assert total > different == keys
    assert ordinary.value("select count(*) - count(distinct claim_id) from pharmacy_claim") == 0


def test_every_negative_line_is_a_reversal_or_a_credit_of_a_service_that_stays_paid(ordinary):
    reversals, matched, replaced = ordinary.rows("""
        with days as (select person_id, claim_start_date from lines where paid_amount < 0),
        services as (
            select list(paid_amount) as amounts
            from (select distinct * from lines semi join days using (person_id, claim_start_date))
            group by person_id, claim_start_date, hcpcs_code, hcpcs_modifier_1, revenue_center_code, rendering_npi
        )
        select count(*), count_if(-amount in amounts), count_if(list_sum(amounts) > 0)
        from services, unnest(amounts) as each_line(amount) where amount < 0
    """)[0]
    assert reversals == replaced > matched > 1000


@pytest.mark.parametrize(
    ("view", "day", "benefit"), [("lines", "claim_end_date", "medical"), ("fills", "dispensing_date", "pharmacy")]
)
def test_claims_fall_in_fee_for_service_coverage(ordinary, view, day, benefit):
    assert not ordinary.value(f"""
        select count(*) from {view} anti join eligibility e
            on e.person_id = person and {day} between enrollment_start_date and enrollment_end_date
            and {benefit}_benefit and not managed_care_flag
    """)


def test_aliases_lead_to_their_person(ordinary):
    assert set(
        ordinary.rows("""
            select coalesce(second.person_id, first.person_id) = person, second.person_id is not null
            from lines
            left join person_crosswalk first on first.alias_id = lines.person_id
            left join person_crosswalk second on second.alias_id = first.person_id
            where lines.person_id != person group by all
        """)
    ) == {(True, False), (True, True)}


def test_stays_never_touch(sample):
    assert sample.value("""
        select min(gap) from (
            select admission_date - lag(discharge_date) over (partition by person order by admission_date) as gap
            from (select distinct person, admission_date, discharge_date from lines where bill_type_code like '11_'))
    """) > 1  # fmt: skip


def test_use_is_like_medicare(ordinary):
    people = ordinary.value("select count(distinct person_id) from eligibility")
    revascularized = ordinary.value("""
        select count(distinct person) from lines
        where year(claim_start_date) = 2006 and hcpcs_code in ('33512', '33533', '33534', '92980', '92982', '92995')
    """)
    assert 0.006 < revascularized / people < 0.014
    stays = ordinary.value("select count(distinct (person, admission_date)) from lines where bill_type_code = '111'")
    assert 0.12 < stays / people / 3 < 0.35
    assert ordinary.rows("select min(claim_start_date), max(claim_end_date) from lines") == [
        (date(2005, 1, 1), date(2007, 12, 31))
    ]
    assert ordinary.value("select count(distinct hcpcs_code) from lines") > 250
    assert ordinary.value("select count(distinct diagnosis_code_1) from lines") > 100
    sizes = {size for (size,) in ordinary.rows("select count(distinct rendering_npi) from lines group by billing_tin")}
    assert {1, 2, 3, 4} <= sizes
    assert max(sizes) > 10


def test_skew_makes_one_large_tin_and_one_large_person(tmp_path):
    skewed = generated(tmp_path, lines=200_000, skew=True)
    largest = "select count(*) from lines group by {} order by 1 desc limit 1"
    assert skewed.value(largest.format("person_id")) == pytest.approx(50_000 * 1.045, rel=0.03)  # with rebills
    assert skewed.value(largest.format("billing_tin")) == pytest.approx(40_000, rel=0.12)


def test_with_earlier_care_eras_differ_only_in_codes_and_years(tmp_path):
    old, new = (
        generated(tmp_path / era, lines=20_000, era=era, care="earlier", revascularized=0.3)
        for era in ("icd9", "icd10")
    )
    for table in TABLES:
        other_columns = f"select columns(lambda c: not regexp_matches(c, '{CODE_COLUMNS}')) from {table}"
        moved = [
            tuple(value.replace(year=value.year + 12) if isinstance(value, date) else value for value in row)
            for row in old.rows(other_columns)
        ]
        assert moved == new.rows(other_columns)
    types = "select distinct diagnosis_code_type, procedure_code_type, drg_code_type from lines where drg_code > ''"
    assert old.rows(types) == [("icd-9-cm", "icd-9-pcs", "cms-drg")]
    assert new.rows(types) == [("icd-10-cm", "icd-10-pcs", "ms-drg")]


def test_codes_change_on_1_october_2015_and_a_leap_day_changes_no_interval(tmp_path):
    plain = generated(tmp_path / "plain", lines=40_000, revascularized=0.3)
    straddling = generated(tmp_path / "straddling", lines=40_000, revascularized=0.3, start_year=2014)
    assert straddling.rows("""
        select diagnosis_code_type, min(claim_end_date), max(claim_end_date), bool_or(hcpcs_code = '92980'),
            bool_or(diagnosis_code_1 = 'I2510')
        from lines group by 1 order by 2
    """) == [
        ("icd-9-cm", date(2014, 1, 1), date(2015, 9, 30), True, False),
        ("icd-10-cm", date(2015, 10, 1), date(2016, 12, 30), False, True),
    ]
    days = "select claim_start_date - ?::date from medical_claim"
    assert plain.rows(days, "2006-01-01") == straddling.rows(days, "2015-01-01")
    assert straddling.value("select max(enrollment_end_date) from eligibility") == date(2016, 12, 31)


@pytest.mark.parametrize("era", ["old_code", "new_code"])
def test_a_code_has_one_fee(era):
    """Otherwise a standard price would blend fees, and episode costs would miss their stated mean."""
    fees = {
        (row[era] or row["revenue_code"], row["modifier"], row["fee"])
        for row in SERVICES.rows
        if row[era] or not row["new_code"]
    }
    assert len(fees) == len({(code, modifier) for code, modifier, _ in fees})


@pytest.mark.parametrize("effects", ["multiplicative", "additive"])
def test_related_payments_average_to_the_stated_truth(tmp_path, effects):
    """Rebuilds each episode's mean from the claims' diagnoses, and its cost from the published code tables."""
    truth = generate(Options(lines=440_000, revascularized=1, effects=effects), tmp_path).truth
    folder = Folder(tmp_path)
    seeds = ROOT / "seeds"
    for name, path in [
        ("codes", seeds / "cad" / "cad__published_codes.csv"),
        ("hccs", seeds / "claims" / "claims__hcc_icd9.csv"),
    ]:
        folder.connection.read_csv(str(path), all_varchar=True).create_view(name)
    folder.connection.read_json(str(tmp_path / ".truth" / "episodes.json")).create_view("truth")
    episodes = folder.rows("""
        with covered as (
            select person_id as person, gender from eligibility
            where enrollment_start_date = '2005-01-01' and enrollment_end_date = '2007-12-31' and pharmacy_benefit
        ),
        triggers as (
            select person, min(claim_start_date) as first_day, min(claim_end_date) as last_day from lines
            where (procedure_code_1 in ('0066', '3615', '3616') or hcpcs_code = 'G0290') and year(claim_end_date) = 2006
            group by 1
        ),
        -- The generator pays each service last as it should: what came before was reversed, replaced or restated.
        final_lines as (
            select distinct * from lines
            where claim_status = 'paid' and revenue_center_code is distinct from '0001'
            qualify paid_date = max(paid_date) over (
                partition by person, claim_start_date, hcpcs_code, revenue_center_code, rendering_npi, facility_npi
            ) or min(paid_amount) over (partition by person, claim_start_date, hcpcs_code, rendering_npi) < 0
        ),
        dated as (
            select person, paid_amount,
                claim_start_date - first_day as from_start,
                if(bill_type_code like '21_', claim_end_date, claim_start_date) - last_day as from_end,
                if(bill_type_code like '11_', [diagnosis_code_1], [*columns('diagnosis_code_[0-9]')]) as diagnoses
            from final_lines join triggers using (person)
        ),
        used as (select distinct unnest(diagnoses) as code from dated),
        related as (
            select list(code) as codes from used semi join codes on code_set = 'related_diagnosis'
                and code[:length(code_from)] >= code_from and code[:length(code_to)] <= code_to
        ),
        terms as (select code, 'hcc_' || arg_max(hcc, length(code_prefix)) as term
            from used join hccs on starts_with(code, code_prefix) group by 1),
        comorbidities as (
            select person, list(distinct term) as terms
            from (select person, unnest(diagnoses) as code from dated where from_start between -365 and -1)
            join terms using (code) group by 1
        ),
        costs as (
            select person, sum(paid_amount) as cost from dated, related
            where from_end between 1 and 365 and list_has_any(diagnoses, codes) group by 1
        ),
        drug_costs as (
            select person, sum(paid_amount) as cost from fills join triggers using (person)
            join read_csv(?, all_varchar = true) using (ndc_code)
            where dispensing_date - last_day between 1 and 365
                and regexp_matches(ingredients, 'pril|sartan|metoprolol|carvedilol|bisoprolol')
            group by 1
        )
        select mean_cost, (costs.cost + coalesce(drug_costs.cost, 0))::double, provider_id,
            ['intercept', gender] || coalesce(terms, [])
        from covered join truth on person_id = person join costs using (person)
        left join drug_costs using (person) left join comorbidities using (person)
        -- The measure excludes ESRD and vasculitis.
        where person not in (select person from dated where list_has_any(diagnoses, ['5856', '4460', '4465', '4476']))
        order by mean_cost
    """, str(ROOT / "src/physician_profiling/generator/tables/drugs.csv"))  # fmt: skip
    assert len(episodes) > 2000

    inverse_link = {"multiplicative": math.exp, "additive": float}[effects]
    for mean_cost, _, provider, terms in episodes:
        score = sum(truth.coefficients.get(term, 0) for term in terms)
        assert inverse_link(score) * truth.physician_factors[provider] == pytest.approx(mean_cost, abs=0.01)

    # The standard error of each half's ratio is about 0.02.
    middle = len(episodes) // 2
    for half in (episodes[:middle], episodes[middle:]):
        assert sum(cost for _, cost, *_ in half) / sum(mean for mean, *_ in half) == pytest.approx(1, abs=0.05)


def test_a_clinicians_own_factor_multiplies_their_patients_cost(tmp_path):
    truth = generate(Options(lines=500_000, cost_spread=0, clinician_cost_spread=0.3), tmp_path).truth
    people = Folder(tmp_path).rows("""
        select mode(rendering_npi) filter (rendering_specialty_code in ('01', '08', '11', '38')) as clinician,
            coalesce(sum(paid_amount) filter (claim_status = 'paid' and revenue_center_code is distinct from '0001'), 0)
        from lines
        group by person having clinician is not null
    """)
    factors = np.array([truth.clinician_cost_factors[clinician] for clinician, _ in people])
    costs = np.array([float(cost) for _, cost in people])
    slope, _ = np.polyfit(factors / factors.mean(), costs / costs.mean(), 1)
    # A person's commonest clinician is not always their usual one, which flattens the line a little.
    assert slope == pytest.approx(1, abs=0.3)


def test_a_practices_factors_multiply_its_patients_cost_and_illness(tmp_path):
    truth = generate(Options(lines=2_000_000, cost_spread=0.3, sickness_spread=0.3), tmp_path).truth
    people = Folder(tmp_path).rows("""
        select mode(billing_tin) filter (rendering_specialty_code in ('01', '08', '11', '38')) as tin,
            coalesce(sum(paid_amount) filter (year(claim_start_date) = 2007), 0)::double,
            bool_or(diagnosis_code_1 like '250%')::int
        from lines where claim_status = 'paid' and revenue_center_code is distinct from '0001'
        group by person having tin is not null
    """)
    tins, costs, has_diabetes = map(np.array, zip(*people, strict=True))
    factors = np.array([[1, truth.cost_factors[tin], truth.sickness_factors[tin]] for tin in tins])
    costs = costs.clip(max=np.quantile(costs, 0.99))
    (_, by_cost, _), (_, by_habit, by_sickness) = (
        np.linalg.lstsq(factors / factors.mean(0), values / values.mean())[0] for values in (costs, has_diabetes)
    )
    # The standard error of each is about 0.04.
    assert (by_cost, by_habit, by_sickness) == pytest.approx((1, 0, 1), abs=0.15)


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    """The sample, written again with a patient list."""
    path = tmp_path_factory.mktemp("listed")
    run_command("--sample", "--patient-list", "--out", path)
    folder = Folder(path)
    folder.connection.read_parquet(str(path / "attribution.parquet")).create_view("attribution")
    return folder


def test_the_list_has_a_row_for_most_years_of_enrollment_and_for_no_other(listed):
    years = """
        select distinct person_id, make_date(year, 1, 1) as start_date, make_date(year, 12, 31) as end_date
        from eligibility, range(2005, 2008) as years (year)
        where year between year(enrollment_start_date) and year(enrollment_end_date)
    """
    enrolled, rows = set(listed.rows(years)), listed.rows("select person_id, start_date, end_date from attribution")
    assert len(set(rows)) == len(rows)
    assert len(enrolled.intersection(rows)) / len(enrolled) == pytest.approx(0.92, abs=0.015)
    # A gap can cover what little of a year a person had.
    assert len(set(rows) - enrolled) < 5
    died = "select count(*) from attribution join eligibility using (person_id) where death_date < end_date"
    assert listed.value(died) > 50


def test_the_list_mostly_agrees_with_the_visits_and_names_a_solo_practice(listed):
    agreement = """
        with usual as (
            select person as person_id, mode(billing_tin) as usual_tin from lines
            where hcpcs_code like '9921_' and rendering_specialty_code in ('01', '08', '11', '38')
            group by 1
        )
        select avg((tin = usual_tin)::int) from attribution join usual using (person_id)
    """
    assert 0.8 < listed.value(agreement) < 0.95
    rosters = "select billing_tin, list(distinct rendering_npi) from medical_claim group by 1"
    providers = dict(listed.rows(rosters))
    pairs = listed.rows("select distinct tin, provider_id from attribution")
    assert all(provider in providers[tin] for tin, provider in pairs)
    assert any(len(providers[tin]) == 1 for tin, _ in pairs)


def test_each_organization_has_primary_care_and_some_is_outside_any(listed):
    query = "select distinct organization from medical_group semi join attribution using (tin) order by 1 nulls last"
    assert listed.rows(query) == [*((f"Synthetic network {number}",) for number in (1, 2, 3)), (None,)]


def test_the_committed_sample_is_what_the_generator_writes_even_with_a_list(listed):
    assert contents(listed.path) == contents(ROOT / "sample"), "Regenerate it: see docs/reference/generator.md."
    assert listed.value("select count(*) from medical_claim") == SAMPLE.lines
    assert sum(path.stat().st_size for path in (ROOT / "sample").rglob("*")) < 4_000_000
