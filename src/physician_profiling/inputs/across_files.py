"""Checks that take more than one file: every part of a delivery is there, and rows find those that they belong to."""

from collections import Counter, defaultdict

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.findings import Note, some_files
from physician_profiling.inputs.loading.parts import Load, Part
from physician_profiling.wording import counted


def count_rows(parts: list[Part]) -> Counter[str]:
    """By file."""
    counts: Counter[str] = Counter()
    for part in parts:
        counts.update(dict(part.rows(f"select source_file, count(*) from {part.relation} group by 1")))
    return counts


def check_stated_rows(load: Load, matches: list[TableFile], rows: Counter[str]) -> None:
    described = defaultdict(list)
    for match in matches:
        if (record := match.file.record) and record.rows:
            described[record.fts_name, record.rows].append(match.file.name)
    for (fts_name, stated), names in described.items():
        if (found := sum(rows[name] for name in names)) < stated:
            complaint = (
                f"states {counted(stated, 'row')}, but its files have {found:,}. A file is missing or cut short. "
                "Download the files again."
            )
            load.findings.errors.append(f"{fts_name}: {complaint}")


def check_partners(load: Load, matches: list[TableFile], views: dict[str, str], rows: Counter[str]) -> None:
    """A file none of whose claims has its other half shows that a whole file is missing."""
    for table in {match.table.name: match.table for match in matches}.values():
        if not (needs := table.needs):
            continue
        load.progress.doing = f"matching {table.name} to {needs['table']}"
        alone = f"""
            select source_file, count(*) from ({views[table.name]}) as own
            anti join ({views[needs["table"]]}) as other
                on ltrim(own.{needs["by"]}, '0') = ltrim(other.{needs["by"]}, '0')
            where {needs.get("only_if", "true")}
            group by 1 order by 1
        """
        partly_alone = []
        for name, count in load.store.connection.execute(alone).fetchall():
            if count == rows[name] and not needs.get("can_stand_alone"):
                load.findings.errors.append(f"{name}: none of its claims is in any {needs['what']}. Supply that file.")
            else:
                partly_alone.append((name, count))
        if partly_alone:
            names, counts = zip(*partly_alone, strict=True)
            file = names[0] if len(names) == 1 else None
            remark = f"with a claim that is in no {needs['what']}. {needs['effect']} Look for a missing file."
            load.findings.notes.append(
                Note.counting(
                    "claims_without_partner", "warning", table.feeds, file, sum(counts), some_files(names), remark
                )
            )


def check_list_has_rows(load: Load, matches: list[TableFile], rows: Counter[str]) -> None:
    names = [match.file.name for match in matches if match.table.is_patient_list]
    if names and not any(rows[name] for name in names):
        complaint = "has no rows, so nobody could be attributed. Supply the list, or set gem_attribution to claims."
        load.findings.errors.append(f"{some_files(names)}: the patient list {complaint}")


def note_tables(load: Load, matches: list[TableFile], rows: Counter[str]) -> None:
    cautioned = set()
    for match in matches:
        table, count = match.table, rows[match.file.name]
        if table.is_joined:
            load.note(match, "rows_joined", "info", "read, to be joined to other files.", count)
        caution = None if match.is_supplement else table.caution
        if caution and count and caution.get("unless") not in match.columns and table.name not in cautioned:
            cautioned.add(table.name)
            load.findings.notes.append(Note(caution["check"], "warning", table.feeds, None, None, caution["message"]))
    filled = {match.table.feeds for match in matches if rows[match.file.name]}
    for name in sorted({match.table.feeds for match in matches if not match.table.is_often_empty} - filled):
        message = f"The files for {name} have no rows. If they should have some, export them again."
        load.findings.notes.append(Note("no_rows", "warning", name, None, 0, message))
