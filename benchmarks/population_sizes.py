"""Builds a generated population, and says how much of it each level of comparison can rate.

`python benchmarks/population_sizes.py --lines 4000000 --years 5`. The generator writes one identification year, so
pooled years are stood in for by that many times the revascularizations.
"""

import argparse
import tempfile
from pathlib import Path

from building import build

from physician_profiling.generator import Options, generate

# Reliability is 0.7 at 7/3 times the cases that make noise equal to signal. Of each level, the largest set of peers.
# On quality it depends on the group's measures, so both the median and the most are given.
LEVELS = """
    with ratings as (
        select *, 7 / 3 * cases * noise_variance / signal_variance as needed
        from main_profiling_work.int_ratings__ratings
        where variant in ('published', 'all')
    ),
    peers as (
        select comparison as level, sum(cases) as cases, median(needed) as median_needed, max(needed) as most_needed
        from ratings
        group by comparison, peer_group
    ),
    largest as (
        select
            level,
            round(max_by(median_needed, cases)) as cases_for_reliability,
            round(max_by(most_needed, cases)) as most_cases_for_reliability
        from peers group by level
    )
    select * exclude (title, mart, case_name, cases_rated, min_cases)
    from rating_coverage left join largest using (level) order by level desc
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=4_000_000)
    parser.add_argument("--years", type=int, default=1)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    options = Options(arguments.lines, arguments.seed, revascularized=0.01 * arguments.years)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(f"{generate(options, folder / 'input').people:,} people")
        with build(folder, ["rating_coverage"], {}) as database:
            print(database.sql(LEVELS).df().round(2).to_string(index=False))


if __name__ == "__main__":
    main()
