"""What the reader has to say: errors, which stop the run together, and notes, which reach input_quality."""

from dataclasses import dataclass, field
from typing import Self

from physician_profiling.errors import UserError
from physician_profiling.wording import counted

MAX_ERRORS_SHOWN = 60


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

    def raise_errors(self, preface: str = "") -> None:
        if not self.errors:
            return
        lines = [f"- {printable(error)}" for error in self.errors[:MAX_ERRORS_SHOWN]]
        if len(self.errors) > MAX_ERRORS_SHOWN:
            lines.append(f"... and {len(self.errors) - MAX_ERRORS_SHOWN:,} more.")
        raise UserError("\n".join([f"The input has {counted(len(self.errors), 'problem')}{preface}:", *lines]))


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in text)
