"""Ways in which claims mislead a measure or a price, with the right result of each worked out by hand.

One build serves, so each kind of fault has people and codes of its own. The measurement year is 2025.
"""

import pytest
from handmade import Claims
from support import build, only

DAY = "2025-03-03"
ENROLLED = {"start": "2022-01-01", "birth_date": "1960-06-15"}


class People(Claims):
    """Enrolls each person at their first line."""

    def add(self, table, **row):
        is_new = table != "eligibility" and "person_id" in row
        if is_new and row["person_id"] not in {span["person_id"] for span in self.tables["eligibility"]}:
            self.enroll(row["person_id"], **ENROLLED)
        super().add(table, **row)

    def diabetic(self, person):
        for day in ("2025-02-01", "2025-08-01"):
            self.line(person, day, "99213", diagnosis_code_1="E119")

    def fills(self, person, name):
        for day in ("2025-01-01", "2025-04-01", "2025-07-01"):
            fill = {"claim_id": f"R{person}{day}", "person_id": person, "dispensing_date": day, "days_supply": 90}
            self.add("pharmacy_claim", **fill, ndc_code="77777000101", paid_amount=10, generic_name=name)


def add_evidence(claims):
    for person, modifiers in {
        "done": {},
        "8P": {1: "8P"},
        "1P": {1: "1p"},
        "2P": {1: "2P"},
        "3P": {1: "GC", 4: "3P"},
    }.items():
        claims.diabetic(person)
        for code in ("3048F", "2022F", "3046F", "3060F"):
            claims.line(person, DAY, code, 0, **{f"hcpcs_modifier_{n}": value for n, value in modifiers.items()})
    claims.diabetic("tested_with_8P")
    claims.line("tested_with_8P", DAY, "83036", hcpcs_modifier_1="8P")

    claims.diabetic("lab_kidney")
    claims.line("lab_kidney", DAY, "83036", diagnosis_code_1="N189", place_of_service_code="81")
    claims.line("lab_cancer", DAY, "85025", diagnosis_code_1="C189", place_of_service_code="81")
    claims.line("office_cancer", DAY, "85025", diagnosis_code_1="C189", place_of_service_code="11")

    claims.line("stool_dna", DAY, "0464U")
    for day in ("2025-02-01", "2025-08-01"):
        claims.line("by_video", day, "98005", diagnosis_code_1="M069")
    claims.line("by_video", DAY, "Q5121")

    claims.add("provider", provider_id="OPTOMETRIST", taxonomy_code="152W00000X")
    claims.add("provider", provider_id="CENTER", taxonomy_code="261QA1903X")
    claims.diabetic("optometrist")
    claims.line("optometrist", DAY, "92014", rendering_npi="OPTOMETRIST", rendering_specialty_code="")

    for person, name in {
        "name_cut": "TELMISARTAN/HYDROCHLOROTHIAZID",
        "name_cut_short": "OLMESARTAN MEDOXOMIL/HYDROCHLO",
        "name_hctz": "BISOPROLOL FUMARATE/HCTZ",
        "name_hcthiazid": "AMLODIPINE/VALSARTAN/HCTHIAZID",
        "name_salt": "DEXMETHYLPHENIDATE ER HYDROCHL",
        "syringes": "SYRINGE AND NEEDLE,INSULIN,1ML",
        "pump": "SUB-Q INSULIN DEVICE, 20 UNIT",
        "insulin": "INSULIN GLARGINE,HUM.REC.ANLOG",
    }.items():
        claims.fills(person, name)


def add_mastectomies(claims):
    def operation(person, day, modifier="", **columns):
        claims.line(person, day, "19303", hcpcs_modifier_1=modifier, **columns)

    claims.line("absent_each_side", DAY, "99213", diagnosis_code_1="Z9011", diagnosis_code_2="Z9012")
    claims.line("absent_one_side", DAY, "99213", diagnosis_code_1="Z9012")
    claims.stay("one_stay", "2023-03-01", "2023-03-03", procedure_code_1="0HTT0ZZ", procedure_code_2="0HTU0ZZ")
    for person, first, second in [("left_and_right", "LT", "RT"), ("left_twice", "LT", "LT"), ("one_unsaid", "LT", "")]:
        operation(person, "2023-03-01", first)
        operation(person, "2023-03-01" if second == "RT" else "2023-05-01", second)
    operation("bilateral_second", "2023-03-01", "58", hcpcs_modifier_2="50")
    for day in ("2023-03-01", "2023-05-01"):
        claims.stay("left_stays", day, day, procedure_code_1="0HTU0ZZ")
    claims.facility("procedure_50", "2014-03-01", "131", procedure_code_1="8543", hcpcs_modifier_1="50")


def add_prices(claims):
    for person, place in (("at_center", "24"), ("at_hospital", "22")):
        claims.line(person, DAY, "66984", 600, place_of_service_code=place)
    center = {"rendering_npi": "CENTER", "rendering_specialty_code": "", "place_of_service_code": "24"}
    claims.line("at_center", DAY, "66984", 1000, **center)
    claims.facility("at_hospital", DAY, "131", 1900, hcpcs_code="66984")
    claims.line("in_office", DAY, "66984", 800, place_of_service_code="11")

    for person, code, amount in [
        ("drug_5", "J3490", 5),
        ("drug_15000", "J3490", 15000),
        ("op_70", "49999", 70),
        ("op_900", "49999", 900),
    ]:
        claims.line(person, DAY, code, amount, service_unit_quantity=2)
    # $6,900 for 115 units is $60 each, though the first line was paid $90 each.
    for person, code, units, amount in [
        ("units_10", "J1745", 10, 900), ("units_105", "J1745", 105, 6000), ("no_units", "J1745", "", 300),
        ("zero_units", "J1745", 0, 500), ("miles_2.5", "A0425", 2.5, 17.5), ("miles_60", "A0425", 60, 420),
        ("therapy_1", "97110", 1, 30), ("therapy_3", "97110", 3, 90),
    ]:  # fmt: skip
        claims.line(person, DAY, code, amount, service_unit_quantity=units)

    claims.line("fee_for_service", DAY, "99215", 80, allowed_amount=100)
    for person, code in {"capitated": "99215", "capitated_no_price": "99205", "capitated_unlisted": "49999"}.items():
        claims.line(person, DAY, code, 0, allowed_amount=110)
    claims.line("capitated_units", DAY, "J1745", 0, allowed_amount=110, service_unit_quantity=3)
    claims.line("unpaid_equipment", DAY, "E0601", 0, allowed_amount=110, claim_type="dme")

    for person in ("staged", "assisted"):
        claims.line(person, DAY, "27447", 1400, hcpcs_modifier_1="58")
    claims.line("assisted", DAY, "27447", 224, hcpcs_modifier_1="58", hcpcs_modifier_2="82", rendering_npi="OTHER")

    stay = {"drg_code": "312", "drg_code_type": "ms-drg", "revenue_center_code": "0120"}
    for person, amount in (("credited", 3000), ("credited", -1000), ("like_stay", 2000)):
        claims.stay(person, DAY, "2025-03-04", amount, **stay)
    claims.facility("credited", DAY, "211", 12000, claim_end_date="2025-03-23", revenue_center_code="0120")


def add_use_of_care(claims):
    emergency = {"revenue_center_code": "0450", "claim_end_date": "2025-03-04"}
    for person, physicians_day in (("after_midnight", "2025-03-04"), ("came_back", "2025-03-05")):
        claims.facility(person, DAY, "131", **emergency)
        claims.line(person, physicians_day, "99284")
    for number, day in enumerate((DAY, "2025-03-04"), start=1):
        line = {"claim_id": "E", "claim_line_number": number, "claim_line_start_date": day}
        claims.facility("one_claim", DAY, "131", **emergency, **line)

    for person, columns in {
        "by_revenue": {"revenue_center_code": "0024"}, "long_term": {"facility_npi": "452299"},
        "rehabilitation": {"facility_npi": "053025"}, "unit": {"facility_npi": "05T001"},
        "acute": {"facility_npi": "052300"}, "npi": {"facility_npi": "1234563025"},
        "scrambled": {"facility_npi": "01T1YV"},
    }.items():  # fmt: skip
        claims.stay(person, "2025-06-01", "2025-06-05")
        claims.stay(person, "2025-06-05", "2025-06-19", **columns)


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        claims = People()
        for add in (add_evidence, add_mastectomies, add_prices, add_use_of_care):
            add(claims)
        marts = ["gem_measure_results", "gem_beneficiary_costs", "gem_beneficiary_category_costs"]
        return build(folder, *only(*marts), input_dir=claims.write(folder / "input"), gem_measurement_year=2025)

    return built_once("measure_faults", make)


def outcomes(run, measure_id, medication_class=None):
    outcome = "case when in_numerator then 'met' when in_denominator then 'unmet' else 'out' end"
    rows = "from gem_measure_results where measure_id = ? and medication_class is not distinct from ?"
    return dict(run.rows(f"select person_id, {outcome} {rows}", measure_id, medication_class))


def assert_includes(found, expected):
    assert {person: found.get(person) for person in expected} == expected


@pytest.mark.parametrize("measure_id", [2, 3, 4, 5])
def test_care_reported_as_not_given_meets_no_measure(run, measure_id):
    assert_includes(outcomes(run, measure_id), {"done": "met"} | dict.fromkeys(["1P", "2P", "3P", "8P"], "unmet"))


def test_a_laboratorys_test_counts_and_its_diagnoses_do_not(run):
    assert_includes(outcomes(run, 4), {"lab_kidney": "met", "tested_with_8P": "met"})
    assert outcomes(run, 5)["lab_kidney"] == "unmet"
    assert_includes(outcomes(run, 12), {"lab_cancer": "unmet", "office_cancer": "out"})


def test_newer_codes_and_an_optometrist_known_by_taxonomy_count(run):
    assert [outcomes(run, 12)["stool_dna"], outcomes(run, 11)["by_video"], outcomes(run, 3)["optometrist"]] == [
        "met"
    ] * 3


def test_a_woman_is_out_of_breast_screening_only_when_both_sides_may_be_gone(run):
    out = ["absent_each_side", "one_stay", "left_and_right", "one_unsaid", "bilateral_second", "procedure_50"]
    still_in = ["absent_one_side", "left_twice", "left_stays"]
    assert_includes(outcomes(run, 1), dict.fromkeys(out, "out") | dict.fromkeys(still_in, "unmet"))


def test_part_ds_spellings_are_drugs_and_supplies_are_not(run):
    assert outcomes(run, 9, "diuretic").keys() == {"name_cut", "name_cut_short", "name_hctz", "name_hcthiazid"}
    assert outcomes(run, 4).keys() & {"insulin", "syringes", "pump"} == {"insulin"}


@pytest.mark.parametrize(
    "costs",
    [
        {"at_center": 1600, "at_hospital": 2500, "in_office": 800},
        {"drug_5": 5, "drug_15000": 15000, "op_70": 70, "op_900": 900},
        {"units_10": 600, "units_105": 6300, "no_units": 400, "zero_units": 400, "miles_2.5": 17.5, "miles_60": 420},
        {"therapy_1": 60, "therapy_3": 60},
        {"fee_for_service": 80, "capitated": 80, "capitated_no_price": 110, "capitated_unlisted": 110},
        {"capitated_units": 180, "unpaid_equipment": 0},
        {"staged": 1400, "assisted": 1624},
        {"credited": 14000, "like_stay": 2000},
    ],
    ids=lambda costs: next(iter(costs)),
)
def test_total_cost(run, costs):
    assert_includes(dict(run.rows("select person_id, total_cost::double from gem_beneficiary_costs")), costs)


def test_a_surgery_centers_fee_is_outpatient_facility_care(run):
    costs = run.rows("select category, standard_cost from gem_beneficiary_category_costs where person_id = 'at_center'")
    assert dict(costs) == {"outpatient_facility": 1000, "procedures": 600}


def test_an_emergency_visit_may_run_past_midnight(run):
    visits = dict(run.rows("select person_id, observed_emergency_visits from gem_beneficiary_costs"))
    assert_includes(visits, {"after_midnight": 1, "one_claim": 1, "came_back": 2})


def test_a_rehabilitation_or_long_term_hospital_gives_post_acute_days_and_no_admission(run):
    use = dict(run.rows("select person_id, [observed_admissions, observed_post_acute_days] from gem_beneficiary_costs"))
    assert_includes(use, {person: [1, 14] for person in ("by_revenue", "long_term", "rehabilitation", "unit")})
    assert_includes(use, {person: [2, 0] for person in ("acute", "npi", "scrambled")})
