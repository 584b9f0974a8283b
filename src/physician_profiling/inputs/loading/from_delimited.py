"""Delimited files are parsed by DuckDB, into tables of text."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import duckdb

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.findings import FileError, Note
from physician_profiling.inputs.formats import delimited, repair
from physician_profiling.inputs.formats.delimited import Dialect
from physician_profiling.inputs.loading.parts import Load, Part
from physician_profiling.scratch import new_file
from physician_profiling.sql import literal, path_list, trimmed
from physician_profiling.wording import counted

UNREADABLE = (duckdb.InvalidInputException, duckdb.IOException, duckdb.ConversionException, UnicodeDecodeError)


class DelimitedLoader:
    def __init__(self, load: Load, relation: str, match: TableFile) -> None:
        self.store, self.relation, self.match = load.store, relation, match
        self.limit = load.row_limits.get(match.file.name)
        self._note = partial(load.note, match)
        self.has_joined_lines = False

    def load(self) -> None:
        """Tries the file as it is, then as plain UTF-8, then repaired: each step is slower and rarer."""
        file = self.match.file
        assert file.dialect
        if file.dialect.title_lines:
            self._note(
                "title_skipped", "info", f"{counted(file.dialect.title_lines, 'line')} above the header skipped."
            )
        is_plain = file.dialect.encoding.startswith("utf-8") and not file.dialect.title_lines
        if is_plain and self._insert(file.path, file.dialect):
            return
        plain = replace(file.dialect, is_gzipped=False)
        transcoded, repaired = new_file(self.store.scratch), new_file(self.store.scratch)
        try:
            self._transcode(file.dialect, transcoded)
            if self.has_joined_lines or not self._insert(transcoded, plain):
                self._repair(transcoded, plain, repaired)
        finally:
            transcoded.unlink()
            repaired.unlink()

    def _repair(self, transcoded: Path, plain: Dialect, repaired: Path) -> None:
        headings = list(self.match.file.headings)
        while not headings[-1].strip():
            headings.pop()  # A delimiter at the end of the header names no column.
        repair.repair(transcoded, plain, len(headings), repaired)
        if not self._insert(repaired, plain, len(headings)):
            raise FileError(
                f"is not delimited text with rows of at most {delimited.MAX_LINE_LENGTH:,} bytes. Save it as CSV."
            )

    def _transcode(self, dialect: Dialect, target: Path) -> None:
        path = self.match.file.path
        with suppress(UnicodeError):
            return delimited.transcode(path, dialect, target)
        if dialect.encoding.startswith("utf-8") and dialect.is_encoding_assumed:
            with suppress(UnicodeError):
                delimited.transcode(path, dialect, target, delimited.WINDOWS_FALLBACK)
                remark = "bytes that are not UTF-8 were read as Windows-1252. Set input_encoding to confirm or change."
                # The FDA's files are known to be so.
                return self._note("encoding_assumed", "info" if self.match.table.is_unquoted else "warning", remark)
        raise FileError(f"is not valid {dialect.encoding} text. Save it as UTF-8, or set input_encoding.")

    def _insert(self, path: Path, dialect: Dialect, width: int | None = None) -> bool:
        match = self.match
        fields = ", ".join(f"c{position}: 'varchar'" for position in range(width or len(match.file.headings)))
        # Research files write an empty value as one space. Other padding is trimmed later, where there is any.
        values = [f"nullif(nullif(c{position}, ''), ' ')" for position in match.positions.values()]
        values += [trimmed(literal(text)) for text in match.constants.values()]
        # A copy that was saved again, or that we repaired, has real quoting.
        is_as_published = dialect.delimiter == "\t" and b'"' not in match.file.start[:8] and width is None
        is_unquoted = match.table.is_unquoted and is_as_published
        quote = literal("" if is_unquoted else '"')
        try:
            inserted = self.store.connection.execute(f"""
                insert into {self.relation}
                select {", ".join(values)}, {literal(match.file.name)}
                from read_csv(
                    {path_list([path])}, columns = {{{fields}}}, header = true, auto_detect = false,
                    delim = {literal(dialect.delimiter)}, quote = {quote}, escape = {quote}, strict_mode = true,
                    compression = '{"gzip" if dialect.is_gzipped else "none"}', hive_partitioning = false,
                    max_line_size = {delimited.MAX_LINE_LENGTH},
                    nullstr = chr(1) -- With the default, DuckDB lets a row have extra fields if they are empty.
                )
                {f"limit {self.limit}" if self.limit else ""}
            """).fetchall()[0][0]
        except UNREADABLE:  # DuckDB's own message quotes the row, so it is never shown.
            return False
        if is_unquoted or width or inserted == self.limit:
            return True
        # With more lines than rows, quotation marks may have joined rows. Only the repair can tell.
        if repair.lines_if_quoted(path, dialect.is_gzipped) not in (None, inserted + 1):
            self.store.connection.execute(f"delete from {self.relation} where source_file = ?", [match.file.name])
            self.has_joined_lines = True
            return False
        return True


def drop_rows_without_data(part: Part, match: TableFile) -> None:
    """Rows of empty cells, a rule under the header, and the header again where files were joined end to end."""
    conditions = {
        "blank": " and ".join(
            f"({name} is null or regexp_full_match({name}, '[-`\\s\\pZ]*'))" for name in match.positions
        ),
        "repeated header": " and ".join(
            f"{name} ilike {literal(f'%{match.file.headings[position].strip()}%')}"
            for name, position in match.positions.items()
        ),
    }
    for kind, condition in conditions.items():
        query = f"select source_file, count(*) from {part.relation} where {condition} group by 1"
        for file, count in part.connection.execute(query).fetchall():
            part.connection.execute(f"delete from {part.relation} where source_file = ? and {condition}", [file])
            # Such rows are about nobody, so the count is not declared.
            message = f"{file}: {counted(count, f'{kind} row')} skipped."
            part.findings.notes.append(Note("rows_skipped", "info", part.table.feeds, file, count, message))
