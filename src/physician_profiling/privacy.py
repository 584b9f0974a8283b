"""What is made from patient data is no more readable than that data."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from physician_profiling.errors import UserError

GROUP, OTHERS = stat.S_IRWXG, stat.S_IRWXO


def closed_to(sources: Iterable[Path], output: Path) -> int:
    """The permission bits that `output` must lack: those of its group, and of others, if they cannot read a source."""
    output = output.resolve()
    files = {source.resolve() for source in sources}
    # A folder above both guards the output as well as it does the sources.
    folders = {folder for file in files for folder in file.parents} - {output, *output.parents}
    output_group = output.stat().st_gid
    closed = 0
    for path in files | folders:
        facts = path.stat()
        group_bit, others_bit = (stat.S_IRGRP, stat.S_IROTH) if path in files else (stat.S_IXGRP, stat.S_IXOTH)
        if not facts.st_mode & group_bit:
            closed |= GROUP | OTHERS
        elif not facts.st_mode & others_bit:
            closed |= OTHERS if facts.st_gid == output_group else GROUP | OTHERS
    return closed


def close(paths: Iterable[Path], bits: int) -> None:
    """Takes these permission bits from each path that exists. It never adds one."""
    for path in paths:
        if path.exists() and (mode := stat.S_IMODE(path.stat().st_mode)) & bits:
            try:
                path.chmod(mode & ~bits)
            except PermissionError:
                raise UserError(
                    f"{path} is open to users who cannot read the input, and only its owner can change that. "
                    "Have them run `chmod go-rwx` on it, or write somewhere else."
                ) from None


def protect_database(database: Path, sources: Iterable[Path]) -> None:
    """Closes the database to whoever cannot read the sources, with the files that DuckDB keeps beside it."""
    bits = closed_to([database, *sources], database)
    close([database, log_file(database), spill_folder(database)], bits)
    # DuckDB makes its log anew after each checkpoint, with no regard to the database's own mode.
    os.umask(os.umask(GROUP | OTHERS) | bits)


def log_file(database: Path) -> Path:
    """DuckDB's write-ahead log."""
    return Path(f"{database}.wal")


def spill_folder(database: Path) -> Path:
    """Where DuckDB puts what does not fit in memory."""
    return Path(f"{database}.tmp")


@contextmanager
def owner_only() -> Iterator[None]:
    """Files made meanwhile are closed to everyone else."""
    earlier = os.umask(GROUP | OTHERS)
    try:
        yield
    finally:
        os.umask(earlier)
