"""Claims and rosters of 2006 with the faults that rules C1, C4, C5 and C7 fix. Each person has one fault."""

from handmade import Claims


def stay(drg, first="2006-03-01", last="2006-03-04", **columns):
    dates = {"admission_date": first, "discharge_date": last, "claim_end_date": last}
    return dates | {"drg_code_type": "ms-drg", "drg_code": drg, "facility_npi": "HOSPITAL"} | columns


def fill(claims, person, day, amount=10, days=90, **columns):
    row = {"claim_id": f"RX-{person}", "person_id": person, "ndc_code": "77776000401", "generic_name": "lisinopril"}
    claims.add("pharmacy_claim", **row | columns, dispensing_date=day, paid_amount=amount, days_supply=days)


def add_reversals(claims):
    early, late = {"paid_date": "2006-03-20"}, {"paid_date": "2006-04-20"}
    claims.line("void_positive", "2006-03-01", "99203", 120, claim_status="paid", **early)
    claims.line("void_positive", "2006-03-01", "99203", 120, claim_status="Reversed", **late)
    claims.line("void_zero", "2006-03-01", "82274", 20, claim_id="Z", **early)
    claims.line("void_zero", "2006-03-01", "82274", 0, claim_id="Z", claim_status="VOID", **late)
    claims.line("void_then_paid", "2006-03-01", "93000", 25, claim_status="22", **early)
    claims.line("void_then_paid", "2006-03-01", "93000", 25, claim_status="19", **late)
    # The credit is the marked row's, so the other line stands.
    for amount, status in [(30, "paid"), (30, "reversed"), (-30, "reversed")]:
        claims.line("void_and_credit", "2006-03-01", "93005", amount, claim_status=status)
    claims.line("status_4", "2006-03-01", "99205", 200, claim_status="1")
    claims.line("status_4", "2006-05-01", "99205", 0, claim_status="4")
    claims.facility("void_bill", "2006-03-01", "111", 7000, **stay("189"))
    claims.facility("void_bill", "2006-03-01", "118", 0, claim_status="void", **stay("189"))

    fill(claims, "void_fill", "2006-03-01", claim_status="reversed")
    fill(claims, "negative_supply", "2006-03-01")
    fill(claims, "negative_supply", "2006-03-01", 0, days=-90)
    for month in ("01", "04", "07"):
        fill(claims, "refills", f"2006-{month}-05", paid_date=f"2006-{month}-05")
    fill(claims, "refills", "2006-10-05", 0, paid_date="2006-10-05", claim_status="rejected")
    fill(claims, "part_day", "2006-03-01", days=7.5)


def add_versions(claims):
    for person, bill_type in [("adjusted_i", "13I"), ("adjusted_q", "13Q")]:
        claims.facility(person, "2006-03-01", "131", 300, hcpcs_code="93350", paid_date="2006-03-20")
        claims.facility(person, "2006-03-01", bill_type, 320, hcpcs_code="93350", paid_date="2006-05-20")
    claims.facility("adjusted_g", "2006-03-01", "111", 9000, **stay("194"))
    claims.facility("adjusted_g", "2006-03-01", "11G", 9600, **stay("194"))
    for person, drg, bill_type in [("then_117", "640", "117"), ("then_131", "641", "131"), ("then_none", "642", "")]:
        claim = stay(drg, claim_id=f"S{drg}", paid_date="2006-04-02")
        claims.facility(person, "2006-03-01", "111", 3000, revenue_center_code="0121", **claim)
        claims.facility(person, "2006-03-01", bill_type, 1000, claim_line_number=2, **claim)


def add_second_payments(claims):
    for source, amount in [("primary", 80), ("supplement", 20)]:
        claims.line("secondary", "2006-03-01", "99215", amount, data_source=source)
        claims.line("topped_up", "2006-03-01", "99204", amount, data_source="primary")
        claims.line("two_tests", "2006-03-01", "85025", 9, data_source="primary")
        fill(claims, "fill_twice", "2006-03-01", data_source=source)
    claims.line("withheld", "2006-03-01", "99212", 0, paid_reduced_by=60)
    claims.line("half_withheld", "2006-03-01", "99212", 30, paid_reduced_by=30)
    for amount in (30, -30):
        claims.line("withheld_reversed", "2006-03-01", "99212", amount, paid_reduced_by=30)


def add_stays(claims):
    months = [("01-15", "01-31", "212"), ("02-01", "02-28", "213"), ("03-01", "03-10", "214")]
    for first, last, bill_type in months:
        claims.facility("nursing_months", f"2006-{first}", bill_type, 6000, claim_end_date=f"2006-{last}")
    for person, status, facility in [("still_in", "30", "A"), ("went_home", "01", "A"), ("moved", "30", "B")]:
        january = {"claim_end_date": "2006-01-31", "discharge_disposition_code": status, "facility_npi": "A"}
        claims.facility(person, "2006-01-20", "111", 1100, **january)
        claims.facility(person, "2006-02-01", "111", 900, claim_end_date="2006-02-10", facility_npi=facility)
    for person, revenue_code in [("revenue_0022", "22"), ("revenue_0023", "0023"), ("one_digit", "0250")]:
        claim = stay("", claim_id=f"H-{person}", bill_type_code="1" if person == "one_digit" else "")
        claims.line(person, "2006-03-01", "", 0, claim_type="institutional", revenue_center_code=revenue_code, **claim)
        claims.line(person, "2006-03-01", "", 900, claim_type="institutional", claim_line_number=2, **claim)
    for month in ("03", "09"):
        claims.facility(
            "admitted_1990", f"2006-{month}-01", "111", 6000, **stay("690", "1990-01-01", f"2006-{month}-04")
        )
    claims.facility("no_stay", "2006-03-01", "131", 700, drg_code="291", revenue_center_code="0120")
    fillers = [("zeros_cheap", "000", "5990", 3000), ("zeros_dear", "0", "20500", 60000)]
    for person, drg, diagnosis, amount in [*fillers, ("nines", "0999", "56211", 4500), ("eights", "998", "85220", 450)]:
        claims.facility(person, "2006-03-01", "111", amount, diagnosis_code_1=diagnosis, **stay(drg))


def add_codes(claims):
    for month, code in enumerate(["99214-25", "9921425", "99214 25 gt", "99214.00", "00093727498"], start=1):
        claims.line("joined", f"2006-0{month}-01", code, hcpcs_modifier_1="GT" if month in (2, 3) else "")
    procedures = {"procedure_code_1": "36150", "procedure_code_2": "88.72", "procedure_code_3": "G0008"}
    claims.facility("cpt_as_icd", "2006-03-01", "131", 40, hcpcs_code="93307", **procedures)


def add_people(claims):
    for start, end, filed in [("2004-01-01", "9999-12-31", "2006-06-05"), ("2004-01-01", "2006-03-31", "2007-01-05")]:
        claims.enroll("ended_later", start, end, file_date=filed)
    for end, filed in [("2006-03-31", "2006-06-05"), ("", "2007-01-05")]:
        claims.enroll("reinstated", end=end, file_date=filed)
    for end, filed, payer in [("", "2006-06-05", "medicare"), ("2006-03-31", "2007-01-05", "medicaid")]:
        claims.enroll("two_payers", end=end, file_date=filed, payer_type=payer)
    for person, payer in PAYERS.items():
        claims.enroll(person, payer_type=payer)
    for month in ("200601", "2006-02", "200603"):
        claims.enroll("three_months", month)
    claims.enroll("one_month", "2006-05")
    claims.enroll("month_to_month", "200601", "2006-11")
    for person, born in [("day_zero", "19430600"), ("month_only", "1943-06"), ("year_only", "1943")]:
        claims.enroll(person, birth_date=born)
    claims.enroll("unborn", birth_date="2043-06-15")
    claims.enroll("flagged_dead", end="2006-12-31", death_flag="1")
    claims.enroll("died_in_hospital", end="2006-12-31", death_flag="1")
    discharge = stay("871", "2006-12-07", "2006-12-10", discharge_disposition_code="20")
    claims.facility("died_in_hospital", "2006-12-07", "111", 12000, **discharge)
    for person, second in [("two_births", {"birth_date": "1914-02-03"}), ("two_genders", {"gender": "male"})]:
        claims.enroll(person)
        claims.enroll(person, "2004-07-01", **second)
    # An id has slipped into two columns of words.
    claims.enroll("slipped", payer_type="slipped")
    claims.line("slipped", "2006-03-01", "93010", 15, claim_status="1EG4TE5MK73")


PAYERS = {
    "plan_hmo": "Medicare HMO",
    "plan_dash": "Medicare \N{EN DASH} Managed Care",
    "plan_original": "Medicare (Non\N{EN DASH}managed Care)",
    "plan_drugs": "Medicare Drug Benefit",
    "commercial": "Commercial PPO",
}


def faulty_records():
    claims = Claims()
    for add in (add_reversals, add_versions, add_second_payments, add_stays, add_codes, add_people):
        add(claims)
    enrolled = {span["person_id"] for span in claims.tables["eligibility"]}
    for person in sorted({row["person_id"] for rows in claims.tables.values() for row in rows} - enrolled):
        claims.enroll(person)
    return claims
