"""What the typed input holds, in the standard layout's terms. Each table's `supplies` says which column is which."""

from dataclasses import dataclass, field
from datetime import date

import duckdb

from physician_profiling.check.months import Months, count_months
from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.layouts import Table
from physician_profiling.project import project_dir
from physician_profiling.sql import path_list

VISIT_CODES, DRUG_PRODUCTS = "gem/gem__visit_codes.csv", "claims/claims__drug_products.csv"
DATES = ("claim_start_date", "dispensing_date", "enrollment_start_date")
# The columns that some result turns on.
WATCHED = (
    *("birth_date", "gender", "billing_tin", "rendering_tin", "rendering_npi", "rendering_specialty_code"),
    *("hcpcs_code", "diagnosis_code_1", "procedure_code_1", "days_supply", "specialty_code", "taxonomy_code"),
    *("dual_status_code", "original_reason_entitlement_code", "medicare_status_code", "long_term_institutional_flag"),
    *("first_name", "last_name", "phone"),
)


@dataclass
class Contents:
    months: Months
    dates: dict[str, tuple[date, date | str]] = field(default_factory=dict)
    """By input table, its first and last day."""
    has_every_month: bool = True
    """False when only the top of some claims or enrollment was read."""
    filled: set[str] = field(default_factory=set)
    """The watched columns that have any value."""
    has_facility_claims: bool = False
    visit_lists: set[str] = field(default_factory=set)
    """The lists of visit codes, published and current, that some line has a code of."""
    medicare_share: float = 1
    fills: int = 0
    named_fills: int = 0
    fills_with_supply: int = 0


def survey(
    connection: duckdb.DuckDBPyConnection, schema: str, matches: list[TableFile], counts_managed_care: bool
) -> Contents:
    connection.execute(f"use {schema}")
    tables = tables_of(matches)
    supplements = {match.table.name for match in matches if match.is_supplement}
    main_tables = [table for table in tables if table.name not in supplements]
    contents = Contents(count_months(connection, main_tables, counts_managed_care))
    for table in tables:
        contents.filled |= _filled_columns(connection, table)
        if table.supplies.keys() & {"bill_type_code", "admission_date"}:
            is_facility = "claim_type = 'institutional'" if table.layout == "standard" else "true"
            contents.has_facility_claims |= _has(connection, table, is_facility)
        if code := table.supplies.get("hcpcs_code"):
            contents.visit_lists |= _visit_lists(connection, table, code)
        if "ndc_code" in table.supplies and table.feeds == "pharmacy_claim":
            _count_fills(connection, table, contents)
        if table.name == "eligibility":
            is_medicare = "coalesce(regexp_matches(payer_type, '(?i)medicare|mssp'), true)"
            ((share,),) = connection.sql(f"select avg(({is_medicare})::int) from eligibility").fetchall()
            contents.medicare_share = 1 if share is None else share
        if table.name not in supplements:
            _find_dates(connection, table, contents)
    return contents


def tables_of(matches: list[TableFile]) -> list[Table]:
    return list({match.table.name: match.table for match in matches}.values())


def _filled_columns(connection: duckdb.DuckDBPyConnection, table: Table) -> set[str]:
    filled = set()
    for name in WATCHED:
        if column := table.supplies.get(name):
            either = f"coalesce({column}, {table.stand_ins.get(column, 'null')})"
            if _has(connection, table, f"{either} is not null"):
                filled.add(name)
    return filled


def _visit_lists(connection: duckdb.DuckDBPyConnection, table: Table, column: str) -> set[str]:
    rows = connection.sql(f"""
        select distinct code_list
        from (select distinct {column} as code from {table.name})
        join {_seed(VISIT_CODES)} on code between code_from and code_to
    """).fetchall()
    return {code_list for (code_list,) in rows}


def _has(connection: duckdb.DuckDBPyConnection, table: Table, condition: str) -> bool:
    return bool(connection.sql(f"select 1 from {table.name} where {condition} limit 1").fetchall())


def _seed(name: str) -> str:
    return f"read_csv({path_list([project_dir() / 'seeds' / name])}, all_varchar = true)"


def _find_dates(connection: duckdb.DuckDBPyConnection, table: Table, contents: Contents) -> None:
    first = last = next((table.supplies[name] for name in DATES if name in table.supplies), None)
    if first is None:
        return
    if table.columns[first].kind == "year":
        first, last = f"make_date({first}, 1, 1)", f"make_date({first}, 12, 31)"
    elif table.feeds == "eligibility":
        last = table.supplies["enrollment_end_date"]
    ((start, end, is_open),) = connection.sql(
        f"select min({first}), max({last}), bool_or({last} is null) from {table.name} where {first} is not null"
    ).fetchall()
    if start:
        contents.dates[table.name] = (start, "no end" if is_open else end)


def _count_fills(connection: duckdb.DuckDBPyConnection, table: Table, contents: Contents) -> None:
    """Roughly as the build names drugs: an NDC with hyphens or of ten digits is only tried with a zero in front."""
    ndc = "lpad(regexp_replace({}, '[^0-9]', '', 'g'), 11, '0')".format
    code, name, days = (table.supplies.get(column, "null") for column in ("ndc_code", "generic_name", "days_supply"))
    ((fills, named, with_supply),) = connection.sql(f"""
        with products as (
            select product_code from {_seed(DRUG_PRODUCTS)}
            union
            select lpad(split_part(productndc, '-', 1), 5, '0') || lpad(split_part(productndc, '-', 2), 4, '0')
            from fda_product
            where
                nonproprietaryname is not null
                or applicationnumber in (select applicationnumber from fda_product where nonproprietaryname is not null)
        ),
        codes as (
            select {code} as code, {name} is not null as is_named, count(*) as fills,
                count(*) filter ({days} between 1 and 366) as with_supply
            from {table.name} group by all
        )
        select
            sum(fills),
            sum(fills) filter (
                is_named or {ndc("code")}[:9] in (from products)
                or {ndc("code")} in (select {ndc("ndc_code")} from drug)
            ),
            sum(with_supply)
        from codes
    """).fetchall()
    contents.fills += fills or 0
    contents.named_fills += named or 0
    contents.fills_with_supply += with_supply or 0
