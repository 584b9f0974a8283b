"""Providers and the TINs they bill under. Every market has the providers of roles.csv, in practices of its own.

A TIN is a tax identification number. A market has about 4,000 people. It has solo practices, single-specialty groups,
laboratories, suppliers, nurse practitioners, physician assistants, and all seven attributed specialties. Health systems
span markets, and prices differ by TIN.

With N organizations, medical_group gets the column organization. The TINs are divided evenly into N + 1 parts:
"Synthetic network 1" to N, and those outside any organization. An organization has no effect of its own on cost or
quality, so it differs from the others only as its practices do.
"""

from dataclasses import dataclass
from itertools import cycle

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from physician_profiling.generator import practices
from physician_profiling.generator.arrays import NONE, Array, Random, expand, identifiers, run_starts
from physician_profiling.generator.catalog import IS_CURRENT_ROLE, PRACTICES, ROLE_NAMES, ROLES
from physician_profiling.generator.options import Options

PEOPLE_PER_MARKET = 4000
MULTISPECIALTY_SHARE = 0.15
DELEGATED_SHARE = 0.1
POPULARITY = 1.25
SKEWED_TIN = 0

_ROLE_SIZE = np.array([int(role["per_market"]) for role in ROLES])
_ROLE_START = np.cumsum(_ROLE_SIZE) - _ROLE_SIZE


@dataclass(frozen=True)
class Network:
    """Arrays over providers: each market's roster in turn, then the nurse practitioners and physician assistants."""

    markets: int
    market_size: int
    provider_ids: pa.Array
    specialty: pa.Array
    role: Array
    tin: Array
    tin_ids: pa.Array  # by TIN; a clinic with none has its NPI here, which is what its group is known by
    clinic_ids: pa.Array  # by TIN: its NPI, should it bill as a facility
    practice_kind: Array  # a row of PRACTICES, or NONE
    assistant: Array  # the provider's own number, where they have none
    price_level: Array
    cost_factor: Array
    quality: Array  # log odds, added to those of giving recommended care
    intensity: Array  # multiplies the mean total cost of a primary care practice's patients
    sickness: Array  # multiplies their chance of each chronic condition
    # A clinician's own effects, on top of their practice's quality and intensity.
    own_quality: Array
    own_intensity: Array

    def choose(self, market: Array, role: Array, position: Array) -> Array:
        """The provider at a position from 0 to 1 in a market's role. Early ones get more patients."""
        return market * self.market_size + _ROLE_START[role] + (position**POPULARITY * _ROLE_SIZE[role]).astype(int)

    def neighbor(self, provider: Array, steps: Array) -> Array:
        """Another of the same role and market. Practices are runs of neighbors, so a near one is often a partner."""
        role = self.role[provider]
        first = provider // self.market_size * self.market_size + _ROLE_START[role]
        return first + (provider - first + steps) % _ROLE_SIZE[role]

    def hospital_cover(self, provider: Array) -> Array:
        """Who sees a provider's patients in hospital. Today's practices leave that to an ordinary one's physician."""
        return np.where(self.practice_kind[provider] == NONE, provider, provider - practices.SEATS)

    def tables(self, organizations: int) -> dict[str, pa.Table]:
        """Names are a role and a number, so that none can be taken for a real person's or practice's."""
        roles = [ROLE_NAMES[role].replace("_", " ").capitalize() for role in self.role]
        names = [f"{role} provider {number}" for number, role in enumerate(roles, start=1)]
        providers = pa.table(
            {"provider_id": self.provider_ids, "specialty_code": self.specialty, "provider_name": names}
        )
        kinds: dict[int, str] = {}
        for tin, role in sorted(set(zip(self.tin.tolist(), roles, strict=True))):
            kinds[tin] = "Health system" if tin in kinds else f"{role} practice"
        for provider in np.flatnonzero(self.practice_kind != NONE):
            kinds[self.tin[provider]] = PRACTICES[self.practice_kind[provider]]["name"]
        groups = {
            "tin": self.tin_ids.take(list(kinds)),
            "group_name": [f"{kind} {tin + 1}" for tin, kind in kinds.items()],
        }
        if organizations:
            # Dealt in turn, with a hand for those outside, so that each organization has practices of most roles.
            hands = [None, *(f"Synthetic network {number + 1}" for number in range(organizations))]
            groups["organization"] = pa.array([hands[tin % len(hands)] for tin in kinds], pa.string())
        return {"provider": providers.filter(self.specialty.is_valid()), "medical_group": pa.table(groups)}


def build_network(random: Random, people: int, options: Options) -> Network:
    markets = max(1, round(people / PEOPLE_PER_MARKET))
    roster = _ROLE_SIZE * (options.has_current_care | ~IS_CURRENT_ROLE)
    role, seat = (np.tile(column, markets) for column in expand(roster))
    kind = practices.practice_kinds(role, seat) if options.has_current_care else np.full(len(role), NONE)
    codes = [entry["specialty_codes"].split() or [""] for entry in ROLES]
    specialty = [codes[r][s % len(codes[r])] for r, s in zip(role, seat, strict=True)]
    for provider, code in zip(np.flatnonzero(kind != NONE), cycle(practices.SEAT_SPECIALTIES)):
        specialty[provider] = code
    tin = _form_practices(random, role, kind, markets)
    price_level = _price_levels(random, role, seat, tin)

    supervisors = np.flatnonzero((random.random(len(role)) < _role_numbers("has_assistant")[role]) & (kind == NONE))
    assistant = np.arange(len(role) + len(supervisors))
    assistant[supervisors] = len(role) + np.arange(len(supervisors))
    specialty += random.choice(["50", "97"], len(supervisors)).tolist()
    role, kind, tin, price_level = (
        np.concatenate([column, column[supervisors]]) for column in (role, kind, tin, price_level)
    )

    tins = tin.max() + 1
    clinic_ids = identifiers("98", np.arange(tins) + 1, 8)
    has_tin = np.isin(np.arange(tins), tin[~practices.HAS_TIN[kind]], invert=True)
    # A stream of their own, so that asking for clinicians' effects changes no other draw.
    own_random = np.random.default_rng([int(options.seed), 1, 1])
    return Network(
        markets=markets,
        market_size=int(roster.sum()),
        # No real NPI starts with 9, and no real TIN with 00.
        provider_ids=identifiers("9", np.arange(len(role)) + 1, 9),
        specialty=pa.array([code or None for code in specialty], pa.string()),
        role=role,
        tin=tin,
        tin_ids=pc.if_else(has_tin, identifiers("", np.arange(tins) + 1, 9), clinic_ids),
        clinic_ids=clinic_ids,
        practice_kind=kind,
        assistant=assistant,
        price_level=price_level,
        cost_factor=_factors(random, options.physician_spread, len(role)),
        quality=options.quality_spread * random.standard_normal(tins)[tin],
        intensity=_factors(random, options.cost_spread, tins)[tin],
        sickness=_factors(random, options.sickness_spread, tins)[tin],
        own_quality=options.clinician_quality_spread * own_random.standard_normal(len(role)),
        own_intensity=_factors(own_random, options.clinician_cost_spread, len(role)),
    )


def _factors(random: Random, spread: float, count: int) -> Array:
    """Lognormal, with a mean of 1."""
    return np.exp(spread * random.standard_normal(count) - spread**2 / 2)


def _form_practices(random: Random, role: Array, kind: Array, markets: int) -> Array:
    """A TIN for each provider: a practice of one specialty, or a health system that may span many markets."""
    joins = _role_numbers("joins_practice")[role]
    is_ordinary = kind == NONE
    starts_practice = is_ordinary & (random.random(len(role)) >= joins)
    practice = np.cumsum(run_starts(role) | run_starts(kind) | starts_practice)
    system = np.cumsum(random.random(markets) < 0.4).repeat(len(role) // markets)
    in_system = is_ordinary & (joins > 0) & (random.random(len(role)) < MULTISPECIALTY_SHARE)
    _, tin = np.unique(np.where(in_system, -1 - system, practice), return_inverse=True)
    return SKEWED_TIN + 1 + tin


def _price_levels(random: Random, role: Array, seat: Array, tin: Array) -> Array:
    """Prices differ by TIN, and average to 1 over each role's patients, so standard prices are the listed fees."""
    level = random.uniform(0.9, 1.1, tin.max() + 1)[tin]
    lower, upper = (((seat + edge) / _ROLE_SIZE[role]) ** (1 / POPULARITY) for edge in (0, 1))
    patients = upper - lower
    return level / (np.bincount(role, level * patients) / np.bincount(role, patients))[role]


def _role_numbers(column: str) -> Array:
    return np.array([float(role[column]) for role in ROLES])
