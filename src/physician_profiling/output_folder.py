"""Replaces a folder of output whole, or not at all."""

import argparse
import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from physician_profiling import privacy
from physician_profiling.errors import UserError
from physician_profiling.scratch import EARLIER, UNFINISHED_PREFIXES, scratch_folder

# Left by file managers, and nobody's work.
LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}
MANIFESTS = {command: f".physician-profiling-{command}" for command in UNFINISHED_PREFIXES}
# The folders of results, which a build passes over. What `pull` writes is input.
MARKERS = {command: MANIFESTS[command] for command in ("export", "report")}


def folder_argument(text: str) -> Path:
    """A database's URI would make a folder with the password in its name."""
    if re.match(r"postgres(ql)?://", text):
        raise argparse.ArgumentTypeError("this takes a folder, not a database's URI")
    return Path(text)


@contextmanager
def replacing(out: Path, command: str, private_as: Path | None = None, keeping: Sequence[str] = ()) -> Iterator[Path]:
    """Gives an empty folder, which takes the place of `out` once the block has ended well.

    A list of the files goes with it. A later run replaces the folder only if it holds nothing else, apart from the
    user's files that `keeping` names, which go into the new folder.
    Whoever cannot read the file `private_as` cannot read the folder either.
    """
    target = out.resolve()
    try:
        _check_replaceable(out, command, keeping)
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_folder(target.parent, UNFINISHED_PREFIXES[command]) as scratch:
            new = scratch / "new"
            new.mkdir()
            yield new
            (new / MANIFESTS[command]).write_text("".join(f"{name}\n" for name in _files(new)), encoding="utf-8")
            _check_replaceable(out, command, keeping)
            for name in keeping:
                shutil.copy2(target / name, new / name, follow_symlinks=False)
            if target.exists():
                shutil.copymode(target, new)
            if private_as:
                privacy.close([new, *new.rglob("*")], privacy.closed_to([private_as], new))
            if target.exists():
                # If the second rename never comes, the removal of the scratch folder puts this back.
                (scratch / EARLIER).mkdir()
                target.rename(scratch / EARLIER / target.name)
            new.rename(target)
    except OSError as error:
        raise UserError(f"Cannot write to {out}: {error.strerror or error}.") from error


def written_by(command: str, out: Path) -> set[str]:
    """The files that the command's last run left in `out`; none if it has not written there."""
    manifest = out / MANIFESTS[command]
    if not manifest.is_file():
        return set()
    return {manifest.name, *manifest.read_text(encoding="utf-8", errors="replace").splitlines()}


def _files(folder: Path) -> list[str]:
    paths = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(folder).as_posix() for path in paths if path.name not in LITTER)


def _check_replaceable(out: Path, command: str, keeping: Sequence[str]) -> None:
    if not out.exists():
        return
    if not out.is_dir():
        raise UserError(f"{out} is a file. Give --out a folder.")
    if Path.cwd().is_relative_to(out.resolve()) or out.resolve().is_mount():
        raise UserError(
            f"{out} is in use, so it cannot be replaced: it is a mount point, or the command is running inside it. "
            f"Name a new folder, such as {out / command}."
        )
    ours = written_by(command, out)
    held = _files(out) if ours else sorted(path.name for path in out.iterdir() if path.name not in LITTER)
    if foreign := [name for name in held if name not in ours and name not in keeping]:
        raise UserError(
            f"{out} holds {foreign[0]}, which `physician-profiling {command}` did not write. "
            "The folder is replaced whole, so name a new or empty one."
        )
