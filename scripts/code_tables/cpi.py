"""Annual averages of the Bureau of Labor Statistics' CPI-U: US city average, not seasonally adjusted."""

import sqlite3
from contextlib import closing
from pathlib import Path

from code_tables.table import Table
from code_tables.wheels import CPI

# Period M13 is the annual average.
QUERY = """
    select
        year,
        max(value) filter (where series = 'CUUR0000SA0') as all_items,
        max(value) filter (where series = 'CUUR0000SAM') as medical_care
    from indexes
    where period = 'M13' and year >= 1990
    group by year
    order by year
"""


def annual_cpi(downloads: Path) -> Table:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(CPI.read("cpi/cpi.db", downloads))
        rows = database.execute(QUERY).fetchall()
    return Table("claims__cpi", ["cpi_year", "all_items", "medical_care"], rows)
