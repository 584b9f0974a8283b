"""What the reader has to say: errors, which stop the run together, and notes, which reach input_quality."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from physician_profiling.errors import UserError
from physician_profiling.wording import counted

MAX_ERRORS_SHOWN = 60
MAX_FILES_NAMED = 20


class FileError(Exception):
    """A file cannot be read. The message says why and holds none of its values."""


@dataclass(frozen=True)
class Note:
    check_name: str
    severity: str
    table_name: str | None
    source_file: str | None
    row_count: int | None
    message: str
    counts: str | None = None
    message_without_counts: str | None = None

    @classmethod
    def counting(
        cls, check_name: str, severity: str, table_name: str, source_file: str | None, rows: int, where: str, what: str
    ) -> Self:
        """The message is "WHERE: 3 rows WHAT". It declares its count, which the public report may have to hide."""
        message = f"{where}: {counted(rows, 'row')} {what}"
        without_count = f"{where}: [hidden] rows {what}"
        return cls(check_name, severity, table_name, source_file, rows, message, str(rows), without_count)


@dataclass
class Findings:
    errors: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def merge_warnings(self) -> None:
        """One warning for each cause, where several files have the same to be said of them."""
        alike = defaultdict(list)
        for note in self.notes:
            can_merge = note.severity == "warning" and note.source_file and note.row_count is None
            wording = note.message.replace(note.source_file or "", "", 1)
            alike[(note.check_name, note.table_name, wording) if can_merge else id(note)].append(note)
        self.notes = []
        for first, *others in alike.values():
            if others and first.source_file:
                # Each is named, since the user must go to each.
                names = ", ".join(str(note.source_file) for note in others[:MAX_FILES_NAMED])
                more = f" and {len(others) - MAX_FILES_NAMED:,} more" if len(others) > MAX_FILES_NAMED else ""
                first = replace(first, message=f"{first.message} The same applies to {names}{more}.")
            self.notes.append(first)

    def raise_errors(self, preface: str = "") -> None:
        if not self.errors:
            return
        lines = [f"- {printable(error)}" for error in self.errors[:MAX_ERRORS_SHOWN]]
        if len(self.errors) > MAX_ERRORS_SHOWN:
            lines.append(f"... and {len(self.errors) - MAX_ERRORS_SHOWN:,} more.")
        raise UserError("\n".join([f"The input has {counted(len(self.errors), 'problem')}{preface}:", *lines]))


def some_files(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{names[0]} and {counted(len(names) - 1, 'more file')}"


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in text)
