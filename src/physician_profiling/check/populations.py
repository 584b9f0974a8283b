"""The supplied patient list (rule P3) and the organizations (rule P5) in the files, and whether they can be used.

It also says whether patients have the names and phones that worklists show.
"""

from dataclasses import dataclass
from datetime import date

import duckdb

from physician_profiling.inputs.layouts import Table
from physician_profiling.text import Text
from physician_profiling.wording import counted, label

LISTED = """
    select person_id, coalesce(specialty, 'primary_care') as specialty, tin, start_date, end_date
    from attribution
    union all
    select bene_mbi_id, 'primary_care', master_id, in_force_from, in_force_to from alr_table_1_4
"""


@dataclass(frozen=True)
class ListedSpecialty:
    """What the list has in one specialty. The people and TINs are those of the rows in force."""

    specialty: str
    rows: int
    rows_in_force: int
    people: int
    known_people: int  # those whose id is in the enrollment, or is an alias
    tins: int


@dataclass(frozen=True)
class PatientList:
    day: date
    specialties: list[ListedSpecialty]
    spans: list[tuple[date | None, date | None]]
    rows_with_filler_tin: int

    def covers(self, day: date) -> bool:
        return any((start or day) <= day <= (end or day) for start, end in self.spans)

    @property
    def why_refused(self) -> str | None:
        if self.rows_with_filler_tin:
            return (
                f"The patient list has {counted(self.rows_with_filler_tin, 'row')} whose tin (MASTER_ID in an "
                "assignment list) is a placeholder, such as all zeros or all nines. Give the real TIN, or leave the "
                "row out."
            )
        for start, end in self.spans:
            if start and end and end < start:
                return (
                    f"The patient list has a row whose end_date, {end}, is before its start_date, {start}. "
                    "Correct the dates."
                )
        if self.covers(self.day):
            return None
        return (
            f"No row of the patient list is in force on {self.day}, the last day of the period. Supply the list for "
            "that day, or set gem_period_end to a day that the list covers."
        )

    @property
    def faults(self) -> list[str]:
        """Why it would attribute nobody."""
        if self.why_refused:
            return [self.why_refused]
        if not any(row.known_people for row in self.specialties):
            return [
                "Nobody on the patient list is in the enrollment. Use the same person ids in both, or supply a "
                "person_crosswalk table."
            ]
        return []


@dataclass(frozen=True)
class Organization:
    name: str
    tins: int
    tins_seen: int  # on a claim or on the patient list
    tins_shared: int  # with another organization, and so in neither of the counts above


def _as_tin(column: str) -> str:
    """As the build spells a TIN: without punctuation, and with its leading zeros."""
    bare = f"regexp_replace(upper({column}), '[.]0+ *$|[ .-]', '', 'g')"
    return f"if(regexp_full_match({bare}, '[0-9]{{1,9}}'), lpad({bare}, 9, '0'), {bare})"


def read_list(connection: duckdb.DuckDBPyConnection, tables: list[Table], day: date) -> PatientList:
    ids = [
        f"select {table.supplies[column]} from {table.name}"
        for table in tables
        for column, feeds in (("person_id", "eligibility"), ("alias_id", "person_crosswalk"))
        if table.feeds == feeds and column in table.supplies
    ]
    rows = connection.execute(
        f"""
        with listed as (
            select *, coalesce(start_date <= $day, true) and coalesce(end_date >= $day, true) as is_in_force
            from ({LISTED})
        )
        select
            specialty,
            count(*),
            count(*) filter (is_in_force),
            count(distinct person_id) filter (is_in_force),
            count(distinct person_id) filter (is_in_force and person_id in ({" union all ".join(ids)})),
            count(distinct {_as_tin("tin")}) filter (is_in_force)
        from listed
        group by specialty
        order by specialty != 'primary_care', specialty
        """,
        {"day": day},
    ).fetchall()
    spans = connection.sql(f"select distinct start_date, end_date from ({LISTED}) order by all").fetchall()
    is_filler = f"regexp_full_match({_as_tin('tin')}, '0+') or regexp_full_match(tin, '[9 -]+')"
    ((fillers,),) = connection.sql(f"select count(*) from ({LISTED}) where {is_filler}").fetchall()
    return PatientList(day, [ListedSpecialty(*row) for row in rows], spans, fillers)


def read_organizations(connection: duckdb.DuckDBPyConnection, tables: list[Table]) -> list[Organization]:
    seen = [f"select tin from ({LISTED})"]
    for table in tables:
        if column := table.supplies.get("billing_tin"):
            seen.append(f"select distinct coalesce({column}, {table.stand_ins.get(column, 'null')}) from {table.name}")
    members = f"select distinct organization, {_as_tin('tin')} as tin from medical_group where organization is not null"
    if not connection.sql(f"{members} limit 1").fetchall():
        return []
    rows = connection.sql(f"""
        with members as (select *, count(*) over (partition by tin) > 1 as is_shared from ({members})),
        seen as (select {_as_tin("tin")} from ({" union ".join(seen)}))
        select
            organization,
            count(*) filter (not is_shared),
            count(*) filter (not is_shared and tin in (from seen)),
            count(*) filter (is_shared)
        from members group by organization order by organization
    """).fetchall()
    return [Organization(*row) for row in rows]


def say_list(patient_list: PatientList, text: Text) -> None:
    text.say(
        "The supplied patient list decides attribution.",
        f"Only the rows that are in force on {patient_list.day}, the last day of the period, count.",
        "A TIN is a group's tax identification number.",
    )
    if patient_list.specialties:
        text.table(
            ["Specialty", ">Rows", ">In force", ">People", ">Found in enrollment", ">TINs"],
            [
                [label(row.specialty)]
                + [f"{count:,}" for count in (row.rows, row.rows_in_force, row.people, row.known_people, row.tins)]
                for row in patient_list.specialties
            ],
        )
    for row in patient_list.specialties:
        if not row.rows_in_force and not patient_list.why_refused:
            text.say(f"Nobody will be attributed in {label(row.specialty).lower()}, where no row is in force.")


def say_organizations(organizations: list[Organization], text: Text) -> None:
    if not organizations:
        text.say(
            "No organization is named. To get results for an accountable care organization or a network, supply a",
            "medical_group table with the columns tin and organization.",
        )
        return
    text.say(
        f"The table medical_group names {counted(len(organizations), 'organization')},",
        "each a set of tax identification numbers (TINs).",
        "An organization's patients are compared with the patients outside it, if there are any.",
    )
    text.table(
        ["Organization", ">TINs", ">On a claim or the list"],
        [[row.name, f"{row.tins:,}", f"{row.tins_seen:,}"] for row in organizations],
    )
    for row in organizations:
        if row.tins_shared:
            shared = counted(row.tins_shared, "TIN")
            text.say(f"{row.name} shares {shared} with another organization. A shared TIN counts toward neither.")
        if not row.tins_seen:
            text.say(f"{row.name} will have no results, since none of its TINs is on a claim or the list.")


def say_contacts(filled: set[str], text: Text) -> None:
    """`filled` is the columns that have any value."""
    has_names, has_phones = not filled.isdisjoint({"first_name", "last_name"}), "phone" in filled
    if has_names and has_phones:
        text.say("The worklists of patients to contact will have names and phones.")
    elif has_names:
        text.say("The worklists of patients to contact will have names, but no phones. Supply phone in eligibility.")
    else:
        columns = "first_name and last_name" if has_phones else "first_name, last_name and phone"
        text.say(f"The worklists of patients to contact will show ids but no names. Supply {columns} in eligibility.")
