"""Simulates people a chunk at a time, until their claims have the lines asked for.

Only one chunk is in memory at once, so memory hardly grows with the number of lines.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from physician_profiling.generator.billing import claim_lines, draw_claims
from physician_profiling.generator.care import draw_care
from physician_profiling.generator.catalog import MANAGER
from physician_profiling.generator.enrollment import draw_enrollment, eligibility_table
from physician_profiling.generator.entitlement import draw_entitlement
from physician_profiling.generator.medical import medical_table
from physician_profiling.generator.network import Network, build_network
from physician_profiling.generator.options import Options
from physician_profiling.generator.patient_list import attribution_table
from physician_profiling.generator.people import crosswalk_table, draw_people
from physician_profiling.generator.pharmacy import pharmacy_table, prescribe
from physician_profiling.generator.timeline import YEAR, Calendar
from physician_profiling.generator.truth import mean_episode_cost, true_practices

CHUNK_PEOPLE = 4000


@dataclass(frozen=True)
class Chunk:
    people: int
    tables: dict[str, pa.Table]
    episodes: pa.Table  # the truth about those revascularized in the middle year
    patients: pa.Table  # the truth about everyone's primary care practice


class Population:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._calendar = Calendar(options)
        self._random = np.random.default_rng(int(options.seed))
        # The list has a stream of its own, so that asking for it changes no other table.
        self._list_random = np.random.default_rng([int(options.seed), 0, 1])
        # A rough figure: it sizes the network and the chunks, and does not decide the number of lines.
        usual_lines = 81 if options.has_current_care else 78
        self._expected_people = int(options.lines / (usual_lines + 88 * options.revascularized))
        self.network: Network = build_network(self._random, self._expected_people, options)

    def chunks(self) -> Iterator[Chunk]:
        people = lines = fills = 0
        while lines < self._options.lines:
            chunk = self._chunk(people, lines, fills)
            people += chunk.people
            lines += len(chunk.tables["medical_claim"])
            fills += len(chunk.tables["pharmacy_claim"])
            yield chunk

    def _chunk(self, people_before: int, lines_before: int, fills_before: int) -> Chunk:
        random, options, network, calendar = self._random, self._options, self.network, self._calendar
        count = min(CHUNK_PEOPLE, int(1.1 * self._expected_people) + 20)
        people = draw_people(random, people_before + 1, count, network, options)
        enrollment = draw_enrollment(random, people, options)
        entitlement = None
        if options.has_current_care:
            entitlement = draw_entitlement(random, people, enrollment.entitled_month, enrollment.has_state_buy_in)
        prescriptions = prescribe(random, people, options)
        mean_cost = mean_episode_cost(people, network, options)
        budget = mean_cost - prescriptions.yearly_related_cost(people)
        care, revascularized = draw_care(random, people, enrollment, budget, options)
        claims = draw_claims(random, care, people, network)
        lines = claim_lines(claims, options)

        # The last chunk stops at the exact line, which cuts one person's claims short.
        wanted = int(options.lines) - lines_before
        whole_people = count
        if len(lines.claim) > wanted:
            whole_people = claims.person[lines.claim[wanted]]
            lines = lines.take(np.arange(wanted))
            count = int(claims.person[lines.claim[-1]]) + 1
            prescriptions = prescriptions.take(prescriptions.person < count)
        rows = np.arange(count)

        in_middle_year = people.anchor[revascularized] // YEAR == 1
        patients = revascularized[in_middle_year & (revascularized < whole_people) & (people.use[revascularized] > 0)]
        tables = {
            "eligibility": eligibility_table(people, enrollment, entitlement, rows, calendar),
            "medical_claim": medical_table(claims, lines, people, network, lines_before + 1, calendar),
            "pharmacy_claim": pharmacy_table(random, prescriptions, people, enrollment, fills_before + 1, calendar),
            "person_crosswalk": crosswalk_table(people, rows),
        }
        if options.patient_list:
            tables["attribution"] = attribution_table(self._list_random, people, enrollment, rows, network, calendar)
        return Chunk(
            people=count,
            tables=tables,
            episodes=pa.table(
                {
                    "person_id": people.ids().take(patients),
                    "provider_id": network.provider_ids.take(people.usual_provider[patients, MANAGER]),
                    "mean_cost": mean_cost[patients].round(2),
                }
            ),
            patients=true_practices(people, rows, network),
        )
