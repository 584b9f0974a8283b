"""The list of patients that a payer would send: mostly, but not always, each person's real primary care practice.

A person has a row for each calendar year in which they are enrolled, from 1 January to 31 December, so the list serves
any period in the three years. The row names their usual primary care provider and that provider's tax identification
number (TIN), which may be a solo practice's. A clinic with no TIN is listed by its National Provider Identifier.

The list differs from what the claims show, as real lists do. In each year, 8% of people are missing from it. Of the
rest, 8% are listed with a physician who is not their own, nearly always at another practice. It also has people who had
no visit, and people who are not eligible because they died, joined late or were in managed care.
"""

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import Array, Random
from physician_profiling.generator.catalog import ROLE_NAMES
from physician_profiling.generator.enrollment import Enrollment
from physician_profiling.generator.network import SKEWED_TIN, Network
from physician_profiling.generator.people import People
from physician_profiling.generator.timeline import YEAR, YEARS, Calendar

# Of people, in each year.
UNLISTED_SHARE = 0.08
MISPLACED_SHARE = 0.08
# Far enough along a market's primary care physicians to be in another practice, as a rule.
STEPS_TO_ANOTHER_PRACTICE = (8, 24)


def attribution_table(
    random: Random, people: People, enrollment: Enrollment, rows: Array, network: Network, calendar: Calendar
) -> pa.Table:
    """A row for each calendar year in which a person is enrolled at all, so it has people who are not eligible."""
    person, year = np.repeat(rows, YEARS), np.tile(np.arange(YEARS), len(rows))
    is_enrolled = (enrollment.first_day[person] // YEAR <= year) & (year <= enrollment.last_day[person] // YEAR)
    is_listed = is_enrolled & (random.random(len(person)) >= UNLISTED_SHARE)
    person, year = person[is_listed], year[is_listed]

    usual = people.usual_provider[person, ROLE_NAMES.index("primary_care")]
    another = network.neighbor(usual, random.integers(*STEPS_TO_ANOTHER_PRACTICE, len(person)))
    is_misplaced = random.random(len(person)) < MISPLACED_SHARE
    provider = np.where(is_misplaced, another, usual)
    tin = np.where(people.in_skewed_tin[person] & ~is_misplaced, SKEWED_TIN, network.tin[provider])
    return pa.table(
        {
            "person_id": people.ids().take(person),
            "tin": network.tin_ids.take(tin),
            "provider_id": network.provider_ids.take(provider),
            "start_date": calendar.month_dates(12 * year),
            "end_date": calendar.month_dates(12 * (year + 1)) - 1,
        }
    )
