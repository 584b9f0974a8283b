"""Turns encounters into claims and claim lines, as payers really send them.

There are professional, outpatient, inpatient, nursing, dialysis, hospice and equipment claims, with up to six diagnoses
each. Facility amounts are per line, and one facility in three adds a total line. A quarter of the office claims in
January and February go to the deductible.

After a revascularization, each person sees their managing physician for a share of visits that differs by person.
Otherwise they see their other doctor, or a colleague of either. As a result, about a third of episodes are attributed
to a single physician, over half by the 30% rule, and one in nine to nobody.
"""

from dataclasses import dataclass, replace

import numpy as np

from physician_profiling.generator import practices
from physician_profiling.generator.arrays import NONE, Array, Columns, Random, expand, place_in_run, run_starts
from physician_profiling.generator.care import Care
from physician_profiling.generator.catalog import (
    CONDITION_DIAGNOSIS,
    DIAGNOSES,
    ENCOUNTERS,
    FORM_NAMES,
    IS_CHRONIC,
    IS_CLINIC,
    IS_INSTITUTIONAL,
    IS_RELATED,
    MANAGER,
    ROLE_NAMES,
    SERVICES,
    STAYS,
    TICKETS,
)
from physician_profiling.generator.fees import DEDUCTIBLE_DAYS, DEDUCTIBLE_SHARE, stay_scale
from physician_profiling.generator.network import DELEGATED_SHARE, Network
from physician_profiling.generator.options import Options
from physician_profiling.generator.people import People
from physician_profiling.generator.rebilling import draw_versions
from physician_profiling.generator.timeline import YEAR

DIAGNOSIS_COLUMNS = 6
LOYALTY = 0.85
COLLEAGUE_STEPS = [-2, -1, 0, 0, 1, 2]
DAYS_TO_PAY = 21
# Of rural clinics' and health centers' claims.
NO_PROVIDER_SHARE = 0.3
CLAIM_TOTAL = SERVICES.text("concept").index("claim_total")


@dataclass(frozen=True)
class Claims(Columns):
    number: Array  # from 0; a repeat or a restatement has the number of its original
    person: Array
    template: Array  # a claim of ENCOUNTERS
    form: Array  # a place in FORMS: the template's, unless the provider works at a clinic
    start: Array
    end: Array
    provider: Array
    names_provider: Array
    diagnoses: Array  # rows of DIAGNOSES, principal first
    stay: Array  # a row of STAYS
    fee_scale: Array
    is_deductible: Array
    is_denied: Array
    frequency: Array  # a row of FREQUENCIES
    paid_day: Array
    # A claim's lines follow from these two, so that its copies have the same lines.
    rounding: Array
    ticket: Array


@dataclass(frozen=True)
class Lines(Columns):
    claim: Array
    number: Array
    service: Array


def draw_claims(random: Random, care: Care, people: People, network: Network) -> Claims:
    encounter, place = expand(ENCOUNTERS.claim_count[care.kind])
    diagnoses = _diagnoses(random, care, people)[encounter]
    care = care.take(encounter)
    count = len(encounter)

    template = ENCOUNTERS.first_claim[care.kind] + place
    is_inpatient = ENCOUNTERS.is_inpatient[template]
    provider = _providers(random, care.person, template, people, network)
    clinic_form = practices.OFFICE_FORM[network.practice_kind[provider]]
    form = np.where(IS_CLINIC[clinic_form], clinic_form, ENCOUNTERS.form[template])
    stay = STAYS.draw(ENCOUNTERS.stay[care.kind], random.integers(TICKETS, size=count))
    start = care.day + care.nights * ENCOUNTERS.at_discharge[template]
    end = start + care.nights * ENCOUNTERS.is_stay[template]
    scale = np.where(is_inpatient, stay_scale(STAYS.numbers("per_diem")[stay], care.nights), (end - start).clip(1))
    is_early_visit = ENCOUNTERS.is_office[template] & (start % YEAR < DEDUCTIBLE_DAYS)
    claims = Claims(
        number=np.arange(count),
        person=care.person,
        template=template,
        form=form,
        start=start,
        end=end,
        provider=provider,
        names_provider=_names_provider(random, form),
        diagnoses=diagnoses,
        stay=np.where(is_inpatient, stay, NONE),
        fee_scale=scale * network.price_level[provider],
        is_deductible=is_early_visit & (random.random(count) < DEDUCTIBLE_SHARE),
        is_denied=np.zeros(count, bool),
        frequency=np.zeros(count, int),
        paid_day=(end + DAYS_TO_PAY) // 7 * 7,  # Payers pay once a week.
        rounding=random.random(count),
        ticket=random.integers(TICKETS, size=count),
    )
    return _rebilled(random, claims)


def claim_lines(claims: Claims, options: Options) -> Lines:
    claim, place = expand(ENCOUNTERS.group_count[claims.template])
    group = ENCOUNTERS.first_group[claims.template][claim] + place
    # The offsets are arbitrary. They vary the draws within a claim, and leave each one uniform.
    rounding = (claims.rounding[claim] + 0.618 * place) % 1
    parent, _ = expand((ENCOUNTERS.mean_lines[group] + rounding).astype(int))
    claim, group = claim[parent], group[parent]
    place = place_in_run(claim)
    concept = ENCOUNTERS.service[group]
    if options.has_current_care:
        concept = _current_services(concept, claims.form[claim])
    service = SERVICES.draw(concept, claims.ticket[claim] + 99 * place)

    # One facility in three ends each claim with its total.
    adds_total = ENCOUNTERS.is_institutional[claims.template] & (claims.provider % 3 == 0)
    line, is_total = expand(1 + (adds_total[claim] & np.roll(run_starts(claim), -1)))
    return Lines(claim[line], place[line] + 1 + is_total, np.where(is_total, CLAIM_TOTAL, service[line]))


def _current_services(concept: Array, form: Array) -> Array:
    is_health_center_visit = (form == FORM_NAMES.index("health_center")) & (concept == SERVICES.index("office_visit"))
    # Everyday tests leave out urine creatinine, or a practice that orders more would complete more kidney evaluations.
    return np.select(
        [is_health_center_visit, concept == SERVICES.index("diabetes_test")],
        [SERVICES.index("health_center_visit"), SERVICES.index("glucose_or_albumin_test")],
        concept,
    )


def _names_provider(random: Random, form: Array) -> Array:
    """A facility's claim names a clinician only when it is for their work, and a clinic's not always then."""
    names_provider = ~IS_INSTITUTIONAL[form] | IS_CLINIC[form]
    may_omit = IS_CLINIC[form] & (form != FORM_NAMES.index("critical_access"))
    names_provider[may_omit] = random.random(may_omit.sum()) >= NO_PROVIDER_SHARE
    return names_provider


def _providers(random: Random, person: Array, template: Array, people: People, network: Network) -> Array:
    role = ENCOUNTERS.role[template]
    provider = people.usual_provider[person, role]
    strays = np.flatnonzero((random.random(len(person)) > LOYALTY) & (role != MANAGER))
    provider[strays] = network.choose(people.market[person[strays]], role[strays], random.random(len(strays)))
    shared = np.flatnonzero((random.random(len(person)) > people.continuity[person]) & (role == MANAGER))
    provider[shared] = _sharers(random, person[shared], people, network)
    provider = np.where(ENCOUNTERS.is_hospital_round[template], network.hospital_cover(provider), provider)
    is_delegated = ENCOUNTERS.is_office[template] & (random.random(len(person)) < DELEGATED_SHARE)
    return np.where(is_delegated, network.assistant[provider], provider)


def _sharers(random: Random, person: Array, people: People, network: Network) -> Array:
    """Who sees a patient in the manager's place: their other doctor, or a colleague of either."""
    role = random.choice([ROLE_NAMES.index("primary_care"), ROLE_NAMES.index("cardiology")], len(person))
    return network.neighbor(people.usual_provider[person, role], random.choice(COLLEAGUE_STEPS, len(person)))


def _diagnoses(random: Random, care: Care, people: People) -> Array:
    """The reason for each encounter, then some of the person's chronic conditions."""
    count = len(care.person)
    own_concept = ENCOUNTERS.diagnosis[care.kind]
    concept = np.where(own_concept == NONE, CONDITION_DIAGNOSIS[care.condition], own_concept)
    principal = np.where(
        (own_concept == NONE) & IS_CHRONIC[care.condition],
        people.diagnosis[care.person, care.condition],
        DIAGNOSES.draw(concept, random.integers(TICKETS, size=count)),
    )

    # Unrelated conditions are listed first. During an episode, unrelated care draws only on those, and stays unrelated.
    chronic = people.has & IS_CHRONIC
    listed = np.take_along_axis(people.diagnosis, np.argsort(np.where(chronic, IS_RELATED, 2), kind="stable"), axis=1)
    stays_unrelated = people.in_episode(care.person, care.day + care.nights) & ~IS_RELATED[care.condition]
    choices = np.where(stays_unrelated, (chronic & ~IS_RELATED).sum(1)[care.person], chronic.sum(1)[care.person])
    wanted = np.where(care.nights > 0, DIAGNOSIS_COLUMNS - 1, random.choice([0, 0, 0, 1, 2, 3], count))
    encounter, place = expand(np.minimum(wanted, choices))
    # Starting from the same condition every time would never show the last ones.
    choice = (care.day[encounter] + place) % choices[encounter]
    secondary = listed[care.person[encounter], choice]

    _, code_number = np.unique(DIAGNOSES.text("new_code"), return_inverse=True)
    differs = code_number[secondary] != code_number[principal[encounter]]
    diagnoses = np.full((count, DIAGNOSIS_COLUMNS), NONE, np.int16)
    diagnoses[:, 0] = principal
    diagnoses[encounter[differs], 1 + place_in_run(encounter[differs])] = secondary[differs]
    return diagnoses


def _rebilled(random: Random, claims: Claims) -> Claims:
    original, versions = draw_versions(random, IS_INSTITUTIONAL[claims.form], ~claims.is_deductible)
    claims = claims.take(original)
    return replace(
        claims,
        number=np.cumsum(~versions.keeps_id) - 1,
        fee_scale=claims.fee_scale * versions.fee_share,
        is_denied=versions.is_denied,
        frequency=versions.frequency,
        paid_day=claims.paid_day + 28 * versions.months_later,
    )
