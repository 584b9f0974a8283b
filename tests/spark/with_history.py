"""Builds twice, with an earlier period added to the history in between.

That period is a changed copy of the first build's, since a real one would take Spark minutes. As a script, this does it
all on Spark in one process, so that Java starts once: with_history.py VARIABLES
"""

import sys

SCHEMA = "main_profiling_history"
# These models read the history, and the run then stores its own period again.
SECOND_BUILD = ["--select", "int_gem__period_entry+"]


def earlier_value(column):
    """A year before, everyone cost half as much, and some of the patients were other people."""
    if column.startswith("observed_") or column == "primary_care_cost_per_patient":
        return f"{column} / 2"
    return {
        "entry_number": "9",
        "period_end": "make_date(year(period_end) - 1, 12, 31)",
        "person_id": "case when person_id like '%1' then 'former ' || person_id else person_id end",
    }.get(column, column)


def add_earlier_period(session):
    """`session` is Spark's or DuckDB's."""
    for table in ("scorecards", "rates", "patients", "entries"):
        values = ", ".join(map(earlier_value, session.sql(f"select * from {SCHEMA}.{table}").columns))
        session.sql(f"insert into {SCHEMA}.{table} select {values} from {SCHEMA}.{table}")


def build_on_spark(variables):
    from dbt.cli.main import dbtRunner
    from pyspark.sql import SparkSession

    options = ["--target", "spark", "--vars", variables]
    if not dbtRunner().invoke(["build", *options]).success:
        return False
    add_earlier_period(SparkSession.builder.getOrCreate())
    return dbtRunner().invoke(["build", *SECOND_BUILD, *options]).success


if __name__ == "__main__":
    sys.exit(not build_on_spark(sys.argv[1]))
