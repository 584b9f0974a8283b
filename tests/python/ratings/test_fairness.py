"""Rules R1 to R5, through a whole build of simulated groups of unlike size and specialty mix.

No group gives better care than another. Each test sets the build's result beside what the plain method would say.
`pytest tests/python/ratings/test_fairness.py -s` prints the figures that docs/explanation/validation.md gives.
"""

import numpy as np
import pytest
from handmade import YEAR_2006, Claims
from support import build, only

SPECIALTY_CODES = {
    "primary_care": "11",
    "cardiology": "06",
    "nephrology": "39",
    "neurology": "13",
    "rheumatology": "66",
}
GROUPS = {"primary_care": 40, "cardiology": 30, "nephrology": 10, "neurology": 15, "rheumatology": 30}
CLASS_RATES = {"ace_arb": 0.9, "diuretic": 0.9, "anticonvulsant": 0.5}
GIANT = "primary_care_giant"


def add_results(claims, random, person, specialty):
    """Every chance is the same in every group. One LDL test meets both measures 2 and 6."""

    def result(measure_id, is_met, medication_class=""):
        flags = {"in_denominator": 1, "in_numerator": int(is_met), "medication_class": medication_class}
        claims.add("measure_result", person_id=person, measure_id=measure_id, **flags)

    had_ldl_test = random.random() < 0.6
    if specialty in ("primary_care", "cardiology"):
        result(2, had_ldl_test)
        result(6, had_ldl_test)
    if specialty == "primary_care":
        result(4, random.random() < 0.9)
        result(5, random.random() < 0.7)
        for name, share in {"ace_arb": 0.8, "diuretic": 0.4, "anticonvulsant": 0.05}.items():
            if random.random() < share:
                result(9, random.random() < CLASS_RATES[name], name)
    if specialty == "neurology":
        result(9, random.random() < CLASS_RATES["anticonvulsant"], "anticonvulsant")
    if specialty == "nephrology":
        result(5, True)
    if specialty == "rheumatology":
        result(11, random.random() < 0.4)


def add_group(claims, random, tin, specialty, patients, cost_factor=1):
    uses_colonoscopy = random.random() < 0.5
    for number in range(patients):
        person = f"{tin}_{number}"
        claims.enroll(person)
        for day, physician in (("2006-03-01", "A"), ("2006-09-01", "B")):
            visit = {"rendering_npi": tin + physician, "rendering_specialty_code": SPECIALTY_CODES[specialty]}
            claims.line(person, day, "99213", 0, billing_tin=tin, **visit)
        # An unlisted code costs its own amount.
        claims.line(person, "2006-06-01", "99199", round(cost_factor * random.gamma(4, 250), 2), billing_tin="")
        add_results(claims, random, person, specialty)
        # Seven in ten are screened everywhere. The claims begin in 2004, so older colonoscopies are not in them.
        if random.random() < 0.7:
            year = random.integers(1997, 2007) if uses_colonoscopy else 2006
            if year >= 2004:
                code = "45378" if uses_colonoscopy else "82270"
                claims.line(person, f"{year}-{random.integers(1, 13):02}-15", code, 0, billing_tin="")


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        claims, random = Claims(), np.random.default_rng(0)
        sizes = {name: (15 + random.lognormal(3.2, 0.9, count)).astype(int) for name, count in GROUPS.items()}
        for specialty, of_groups in sizes.items():
            for number, patients in enumerate(of_groups):
                add_group(claims, random, f"{specialty}_{number}", specialty, patients)
        add_group(claims, random, GIANT, "primary_care", sizes["primary_care"].sum(), cost_factor=1.2)
        marts = ["gem_group_rates", "gem_group_composites", "gem_group_costs", "gem_care_gaps"]
        return build(folder, *only(*marts), input_dir=claims.write(folder / "input"), **YEAR_2006)

    return built_once("fairness", make)


def flagged(run, mart, condition="true"):
    return run.rows(
        f"select count(*) filter (conclusion in ('higher', 'lower')), count(*) from {mart} where {condition}"
    )[0]


def plainly_flagged(run, measure_id, specialty):
    """Groups more than 1.96 standard errors from the measure's rate over everyone."""
    distance = "abs(rate - overall_rate) / sqrt(overall_rate * (1 - overall_rate) / denominator)"
    groups = f"from gem_group_rates where measure_id = {measure_id} and tin ilike '{specialty}%'"
    return run.rows(f"select count(*) filter ({distance} > 1.96), count(*) {groups}")[0]


def test_hardly_any_group_is_flagged_on_quality(run):
    told, groups = flagged(run, "gem_group_composites")
    print(f"All rules: {told} of {groups} composites flagged")
    assert groups == 116 and told <= 0.03 * groups


def test_r1_neurologists_are_compared_with_other_patients_on_anticonvulsants(run):
    neurologists = "measure_id = 9 and tin ilike 'neurology%'"
    plain, ours = plainly_flagged(run, 9, "neurology"), flagged(run, "gem_group_rates", neurologists)
    print(f"R1: neurologists flagged on measure 9: {plain} plainly, {ours} by the rule")
    assert plain[0] >= 12 and ours == (0, 15)
    peer_rates = [rate for (rate,) in run.rows(f"select peer_rate from gem_group_rates where {neurologists}")]
    assert peer_rates == pytest.approx([CLASS_RATES["anticonvulsant"]] * 15, abs=0.06)


def test_r2_nephrologists_get_no_verdict_for_being_nephrologists(run):
    plain = plainly_flagged(run, 5, "nephrology")
    print(f"R2: nephrologists flagged on measure 5: {plain} plainly")
    assert plain == (10, 10)
    assert run.rows("select distinct rate, conclusion, gap from gem_group_rates where tin ilike 'nephrology%'") == [
        (1, "met_by_attribution", None)
    ]
    assert flagged(run, "gem_group_composites", "tin ilike 'nephrology%'") == (0, 0)
    # Nor do they raise the bar for the others, whose true rate is 0.7.
    assert run.value("select max(peer_rate) from gem_group_rates where measure_id = 5") < 0.73


def test_r3_colorectal_screening_has_rates_and_gaps_but_no_verdict(run):
    plain = plainly_flagged(run, 12, "primary_care")
    print(f"R3: primary care groups flagged on measure 12: {plain} plainly")
    assert plain[0] > plain[1] / 3
    assert run.rows("select distinct rate is null, verdict, gap from gem_group_rates where measure_id = 12") == [
        (False, "too_little_history", None)
    ]
    assert run.value("select count(*) from gem_care_gaps where measure_id = 12 and not has_enough_history") > 1000
    others = run.value(f"select sum(denominator) from gem_group_rates where tin ilike '{GIANT}' and measure_id != 12")
    assert run.value(f"select opportunities from gem_group_composites where tin ilike '{GIANT}'") == others


def test_r4_a_composites_noise_is_that_of_the_groups_own_measures(run):
    """Of one patient's O/E, the variance is q / p with one measure, and the same with two that always agree."""
    ratings = "from int_ratings__ratings where comparison = 'gem_composite'"
    stated = dict(
        run.rows(f"select lower(split_part(subject_id, '_', 1)), avg(noise_variance * cases) {ratings} group by 1")
    )
    # What one variance for all would be: the mean squared deviation, over the mean expected squared.
    pooled = run.value("select avg((observed - expected) ** 2) / avg(expected) ** 2 from int_gem__composite_patients")
    print(f"R4: variance per patient, pooled {pooled:.2f}; own {stated}")
    assert stated["rheumatology"] == pytest.approx(0.6 / 0.4, rel=0.15)
    assert stated["cardiology"] == pytest.approx(0.4 / 0.6, rel=0.15)
    assert stated["primary"] < pooled < stated["cardiology"] / 2

    def beyond_chance(variance):
        return run.value(f"select count(*) filter ((observed_to_expected - 1) ** 2 > 1.96 ** 2 * {variance}) {ratings}")

    plain, ours = beyond_chance(f"{pooled} / cases"), beyond_chance("noise_variance")
    print(f"R4: of 116 composites, beyond 1.96 standard errors: {plain} plainly, {ours} by the rule")
    # By chance 6 of 116 would be, and seldom over 11.
    assert ours <= 11 < plain


def test_r5_a_group_with_half_the_patients_that_costs_a_fifth_more_is_reported_so(run):
    giant = f"from gem_group_costs where tin ilike '{GIANT}'"
    ((gap, low, high, cost, excess),) = run.rows(
        f"select gap, gap_low, gap_high, observed_per_patient, excess_cost {giant}"
    )
    peers_cost = run.value(f"select patients * expected_per_patient * peer_ratio {giant}")
    everyone = run.value(
        "select weighted_avg(observed_per_patient, patients) from gem_group_costs where specialty = 'primary_care'"
    )
    print(f"R5: {cost / everyone - 1:+.1%} against everyone, {gap:+.1%} by the rule")
    assert gap == pytest.approx(0.2, abs=0.03) and low < 0.2 < high
    assert cost / everyone - 1 < 0.12
    assert excess == pytest.approx(gap * peers_cost)
    told, groups = flagged(run, "gem_group_costs", f"tin not ilike '{GIANT}'")
    assert told <= 0.03 * groups


def test_a_kind_of_claim_that_the_input_lacks_gives_no_rate(run):
    rates = "admissions_per_1000, emergency_visits_per_1000, post_acute_days_per_1000, expected_admissions_per_1000"
    assert run.rows(f"select distinct {rates} from gem_group_costs") == [(None,) * 4]
