"""Replaces a folder of output whole, or not at all."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from physician_profiling import privacy
from physician_profiling.errors import UserError
from physician_profiling.scratch import EARLIER, UNFINISHED_PREFIXES, scratch_folder

# Left by file managers, and nobody's work.
LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}
MARKERS = {command: f".physician-profiling-{command}" for command in UNFINISHED_PREFIXES}


@contextmanager
def replacing(out: Path, command: str, private_as: Path | None = None) -> Iterator[Path]:
    """Gives an empty folder, which takes the place of `out` once the block has ended well.

    A list of the files goes with it. A later run replaces the folder only if it holds nothing else.
    Whoever cannot read the file `private_as` cannot read the folder either.
    """
    target = out.resolve()
    manifest = MARKERS[command]
    try:
        _check_replaceable(out, manifest, command)
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_folder(target.parent, UNFINISHED_PREFIXES[command]) as scratch:
            new = scratch / "new"
            new.mkdir()
            yield new
            (new / manifest).write_text("".join(f"{name}\n" for name in _files(new)), encoding="utf-8")
            _check_replaceable(out, manifest, command)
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


def _files(folder: Path) -> list[str]:
    paths = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(folder).as_posix() for path in paths if path.name not in LITTER)


def _check_replaceable(out: Path, manifest: str, command: str) -> None:
    if not out.exists():
        return
    if not out.is_dir():
        raise UserError(f"{out} is a file. Give --out a folder.")
    if Path.cwd().is_relative_to(out.resolve()) or out.resolve().is_mount():
        raise UserError(f"{out} is in use, so it cannot be replaced. Name a new folder, such as {out / command}.")
    if (out / manifest).is_file():
        ours = {manifest, *(out / manifest).read_text(encoding="utf-8", errors="replace").splitlines()}
        foreign = [name for name in _files(out) if name not in ours]
    else:
        foreign = sorted(path.name for path in out.iterdir() if path.name not in LITTER)
    if foreign:
        raise UserError(
            f"{out} holds {foreign[0]}, which `physician-profiling {command}` did not write. "
            "The folder is replaced whole, so name a new or empty one."
        )
