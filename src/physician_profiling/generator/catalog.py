"""The tables in tables/, as arrays. They are model-labelled, and written apart from the project's seeds.

The mapping between ICD-9 and ICD-10 here was not taken from the project's own translation, so each is a check on the
other for the codes that the generator uses. National Drug Codes are from the Food and Drug Administration's 2019
directory in every era.
"""

import csv
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import yaml

from physician_profiling.generator.arrays import NONE, Array, lookup

TABLES = Path(__file__).with_name("tables")
TICKETS = 256


def _read_csv(name: str) -> list[dict[str, str]]:
    with (TABLES / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _read_yaml(name: str) -> dict[str, dict[str, Any]]:
    return yaml.safe_load((TABLES / name).read_text(encoding="utf-8"))


class CodeTable:
    """Codes by concept. Each concept shares TICKETS tickets among its rows by weight, so a draw is one look-up."""

    def __init__(self, name: str) -> None:
        self.rows = _read_csv(name)
        self.concepts = list(dict.fromkeys(self.text("concept")))
        self.tickets = np.array([self._share_tickets(concept) for concept in self.concepts])

    def text(self, column: str) -> list[str]:
        return [row[column] for row in self.rows]

    def numbers(self, column: str) -> Array:
        return np.array(self.text(column), float)

    def index(self, concept: str | None) -> int:
        return NONE if concept is None else self.concepts.index(concept)

    def draw(self, concepts: Array, tickets: Array) -> Array:
        return self.tickets[concepts, tickets % TICKETS]

    def mean(self, column: str) -> Array:
        """The mean of a column over draws, for each concept."""
        return self.numbers(column)[self.tickets].mean(axis=1)

    def codes(
        self, old_column: str, new_column: str, rows: Array, is_new: Array, revised: dict[str, str] | None = None
    ) -> pa.Array:
        both_eras = self.text(old_column) + [(revised or {}).get(code, code) for code in self.text(new_column)]
        return lookup(both_eras, rows + len(self.rows) * (is_new & (rows != NONE)))

    def _share_tickets(self, concept: str) -> Array:
        rows = np.flatnonzero(np.array(self.text("concept")) == concept)
        bounds = np.cumsum(self.numbers("weight")[rows])
        return rows[np.searchsorted(bounds / bounds[-1], (np.arange(TICKETS) + 0.5) / TICKETS)]


class Form(NamedTuple):
    claim_type: str
    place_of_service: str | None = None
    bill_type: str | None = None
    visit_revenue_code: str | None = None  # of a facility that bills its clinicians' visits


FORMS = {
    "office": Form("professional", "11"),
    "home": Form("professional", "12"),
    "at_inpatient": Form("professional", "21"),
    "at_outpatient": Form("professional", "22"),
    "at_emergency": Form("professional", "23"),
    "ambulance": Form("professional", "41"),
    "at_dialysis": Form("professional", "65"),
    "laboratory": Form("professional", "81"),
    "dme": Form("dme", "12"),
    "inpatient": Form("institutional", bill_type="111"),
    "nursing": Form("institutional", bill_type="211"),
    "outpatient": Form("institutional", bill_type="131"),
    "dialysis": Form("institutional", bill_type="721"),
    "hospice": Form("institutional", bill_type="811"),
    "telehealth": Form("professional", "02"),
    "retail_clinic": Form("professional", "17"),
    "urgent_care": Form("professional", "20"),
    "rural_clinic": Form("institutional", bill_type="711", visit_revenue_code="0521"),
    "health_center": Form("institutional", bill_type="771", visit_revenue_code="0521"),
    "critical_access": Form("institutional", bill_type="851", visit_revenue_code="0983"),
}
FORM_NAMES = list(FORMS)
IS_INSTITUTIONAL = np.array([form.claim_type == "institutional" for form in FORMS.values()])
IS_CLINIC = np.array([form.visit_revenue_code is not None for form in FORMS.values()])


@dataclass(frozen=True)
class Condition:
    """An entry of conditions.yml."""

    name: str
    care: dict[str, float]
    share: list[float] | None = None
    is_related: bool = False
    hcc: int | None = None
    factor: float = 1
    dollars: float = 0
    drugs: dict[str, float] = field(default_factory=dict)
    current_care: dict[str, float] = field(default_factory=dict)
    current_drugs: dict[str, float] = field(default_factory=dict)


class Encounters:
    """encounters.yml, flattened: each kind owns a run of claims, and each claim a run of line groups."""

    def __init__(self) -> None:
        kinds = _read_yaml("encounters.yml")
        self.names = list(kinds)
        self.diagnosis = np.array([DIAGNOSES.index(kind.get("diagnosis")) for kind in kinds.values()])
        self.stay = np.array([STAYS.index(kind.get("stay")) for kind in kinds.values()])
        self.is_visit = np.array([name.endswith(("_visit", "_consult")) for name in kinds])
        self.is_current = np.array([kind.get("is_current", False) for kind in kinds.values()])
        self.takes_slot = np.array(["nights" in kind for kind in kinds.values()])
        self.min_nights, self.max_nights = np.array([kind.get("nights", [0, 0]) for kind in kinds.values()]).T
        self.nursing_share = np.array([kind.get("nursing", 0) for kind in kinds.values()])
        self.claim_count = np.array([len(kind["claims"]) for kind in kinds.values()])
        self.first_claim = np.cumsum(self.claim_count) - self.claim_count

        claims = [claim for kind in kinds.values() for claim in kind["claims"]]
        forms = np.array([claim.get("form", "office") for claim in claims])
        self.form = np.array([FORM_NAMES.index(form) for form in forms])
        self.role = np.array([[*ROLE_NAMES, "manager"].index(claim["by"]) for claim in claims])
        self.at_discharge = np.array([claim.get("at_discharge", False) for claim in claims])
        self.is_office = forms == "office"
        self.is_inpatient = forms == "inpatient"
        self.is_stay = self.is_inpatient | (forms == "nursing")
        self.is_institutional = IS_INSTITUTIONAL[self.form]
        self.is_hospital_round = forms == "at_inpatient"
        self.group_count = np.array([len(claim["lines"]) for claim in claims])
        self.first_group = np.cumsum(self.group_count) - self.group_count

        self.service = np.array([SERVICES.index(concept) for claim in claims for concept in claim["lines"]])
        self.mean_lines = np.array([mean for claim in claims for mean in claim["lines"].values()], float)

    def index(self, name: str) -> int:
        return self.names.index(name)

    def rates(self, care: dict[str, float]) -> Array:
        """Rates by name as a vector over all kinds."""
        rates = np.zeros(len(self.names))
        rates[[self.index(name) for name in care]] = list(care.values())
        return rates


DIAGNOSES = CodeTable("diagnoses.csv")
SERVICES = CodeTable("services.csv")
STAYS = CodeTable("stays.csv")
DRUGS = CodeTable("drugs.csv")
ROLES = _read_csv("roles.csv")
ROLE_NAMES = [role["role"] for role in ROLES]
IS_CURRENT_ROLE = np.isin(ROLE_NAMES, ["urgent_care", "retail_clinic"])
MANAGER = len(ROLES)
PRACTICES = _read_csv("practices.csv")
ENCOUNTERS = Encounters()

CONDITIONS = [Condition(name, **entry) for name, entry in _read_yaml("conditions.yml").items()]
CONDITION_NAMES = [condition.name for condition in CONDITIONS]
CONDITION_DIAGNOSIS = np.array([DIAGNOSES.index(name) for name in CONDITION_NAMES])
IS_CHRONIC = np.array([condition.share is not None for condition in CONDITIONS])
HAS_HCC = np.array([condition.hcc is not None for condition in CONDITIONS])
IS_RELATED = np.array([condition.is_related for condition in CONDITIONS])
