"""Small standard-layout inputs, written claim by claim."""

import csv
from collections import defaultdict

YEAR_2006 = {"gem_measurement_year": 2006, "cad_identification_start": "2006-01-01"}

REQUIRED_COLUMNS = {
    "eligibility": ["person_id", "enrollment_start_date"],
    "medical_claim": ["claim_id", "claim_line_number", "person_id", "claim_type", "claim_start_date", "paid_amount"],
}


class Claims:
    def __init__(self):
        self.tables = defaultdict(list, {name: [] for name in REQUIRED_COLUMNS})

    def add(self, table, **row):
        self.tables[table].append(row)

    def enroll(self, person, start="2004-01-01", end="", **columns):
        span = {"person_id": person, "enrollment_start_date": start, "enrollment_end_date": end}
        self.add("eligibility", **span | {"birth_date": "1935-06-15", "gender": "female"} | columns)

    def line(self, person, day, code, amount=100, **columns):
        """A cardiologist's line at group 012345678, on a claim of its own."""
        row = {
            "claim_id": f"C{len(self.tables['medical_claim'])}",
            "claim_line_number": 1,
            "person_id": person,
            "claim_type": "professional",
            "claim_start_date": day,
            "hcpcs_code": code,
            "paid_amount": amount,
            "rendering_npi": "CARDIOLOGIST",
            "rendering_specialty_code": "06",
            "billing_tin": "012345678",
        }
        self.add("medical_claim", **row | columns)

    def facility(self, person, day, bill_type, amount=100, **columns):
        blank = dict.fromkeys(["rendering_npi", "rendering_specialty_code", "billing_tin"], "")
        self.line(person, day, "", amount, claim_type="institutional", bill_type_code=bill_type, **blank | columns)

    def stay(self, person, admission, discharge, amount=5000, **columns):
        self.facility(person, admission, "111", amount, admission_date=admission, discharge_date=discharge, **columns)

    def episode(self, person, **enrollment):
        """An enrolled person whose measurement period is 2007, with one related visit."""
        self.enroll(person, **enrollment)
        self.line(person, "2006-12-31", "92980", 900)
        self.line(person, "2007-06-01", "99214", diagnosis_code_1="41401")

    def write(self, folder):
        folder.mkdir(parents=True)
        for name, rows in self.tables.items():
            columns = dict.fromkeys([*REQUIRED_COLUMNS.get(name, []), *(column for row in rows for column in row)])
            with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, columns)
                writer.writeheader()
                writer.writerows(rows)
        return folder
