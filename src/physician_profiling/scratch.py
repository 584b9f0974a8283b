"""Folders for work in progress, which may hold patient data. They go when the run ends, however it does.

An error or Ctrl-C unwinds as usual, and SIGTERM is caught. After SIGKILL the next run removes what is left, and knows
it by a lock that nobody holds.
"""

import os
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

PREFIX = "physician_profiling_"
UNFINISHED_PREFIXES = {command: f".{command}-unfinished-" for command in ("export", "report", "pull")}
# Inside a scratch folder. The mark is made once the lock is held, and before anything else.
LOCK, MARK = "lock", "locked"
EARLIER = "earlier"
"""Holds the output that is being replaced, for the moment between two renames."""
# Earlier releases took no lock, so only its age shows that a folder of theirs is not in use.
UNLOCKED_SECONDS = 24 * 3600

_in_use: set[Path] = set()


@contextmanager
def scratch_folder(parent: Path | None = None, prefix: str = PREFIX) -> Iterator[Path]:
    """A folder that only its owner can enter; by default in the system's temporary folder."""
    sweep(parent)
    clean_up_on_termination()
    folder = Path(tempfile.mkdtemp(prefix=prefix, dir=parent))
    _in_use.add(folder)
    try:
        with FileLock(folder / LOCK, mode=0o600):
            (folder / MARK).touch(0o600)
            try:
                yield folder
            finally:
                _remove(folder)
    finally:
        _remove(folder)  # Windows could not remove the lock while it was held.
        _in_use.discard(folder)


def new_file(scratch: Path) -> Path:
    """An empty file that only its owner can read."""
    descriptor, name = tempfile.mkstemp(dir=scratch)
    os.close(descriptor)
    return Path(name)


def sweep(parent: Path | None = None) -> None:
    """Removes the scratch folders of runs that were killed."""
    prefixes = UNFINISHED_PREFIXES.values() if parent else [PREFIX]
    for prefix in prefixes:
        # What mkdtemp adds is eight characters long.
        for folder in (parent or Path(tempfile.gettempdir())).glob(prefix + "[a-z0-9_]" * 8):
            # It may be another user's, or its lock may be held: filelock's Timeout is an OSError too.
            with suppress(OSError):
                if not folder.is_symlink() and _is_abandoned(folder):
                    _remove(folder)


def _is_abandoned(folder: Path) -> bool:
    if (folder / MARK).exists():
        with FileLock(folder / LOCK, timeout=0, mode=0o600):
            return True
    inside = [path.name for path in folder.iterdir()]
    is_of_earlier_release = all(
        name.startswith(("tmp", "check.duckdb", "transcoded.csv", "repaired.csv")) or name == "new" for name in inside
    )
    return is_of_earlier_release and time.time() - folder.stat().st_mtime > UNLOCKED_SECONDS


def _remove(folder: Path) -> None:
    for output in (folder / EARLIER).glob("*"):
        if not (folder.parent / output.name).exists():
            output.rename(folder.parent / output.name)
    shutil.rmtree(folder, ignore_errors=True)


def remove_on_termination(folder: Path) -> None:
    """For a scratch folder that a library makes and, in an orderly end, removes."""
    _in_use.add(folder)


def clean_up_on_termination() -> None:
    """Only the main thread may ask for signals. A program that has its own handler keeps it."""
    if threading.current_thread() is not threading.main_thread():
        return
    for name in ("SIGTERM", "SIGHUP"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _terminate)


def _terminate(number: int, _frame: object) -> None:
    # Twice, since another thread may add a file during the first.
    for folder in 2 * list(_in_use):
        _remove(folder)
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)
