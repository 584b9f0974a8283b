"""Lists a folder's files, with those inside its archives and workbooks."""

import os
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from physician_profiling.errors import UserError
from physician_profiling.inputs.findings import FileError, printable
from physician_profiling.inputs.formats import archives, delimited, fixed_width, statistical, workbooks
from physician_profiling.inputs.progress import Progress
from physician_profiling.output_folder import MARKERS
from physician_profiling.privacy import log_file, spill_folder

MAX_FILES = 20_000
MAX_NESTED_ARCHIVES = 3
HIDDEN_FOLDERS = (".", "__MACOSX", "_temporary")
HIDDEN_FILES = (".", "~$", "_SUCCESS")
# What is plainly not data, by its name: documents, pictures, programs, checksums and the marks of a finished transfer.
DOCUMENTS = (
    *(".md", ".rst", ".pdf", ".doc", ".docx", ".rtf", ".odt", ".ppt", ".pptx", ".msg", ".eml", ".html", ".htm"),
    *(".png", ".jpg", ".jpeg", ".gif", ".svg", ".bmp", ".ico", ".css", ".url", ".log", ".json"),
    *(".yml", ".yaml", ".toml", ".ini", ".cfg", ".sql", ".sas", ".do", ".r", ".py", ".ipynb", ".sh", ".bat", ".js"),
    *(".md5", ".sha1", ".sha256", ".sha512", ".crc", ".sig", ".done", ".ok"),
)
DOCUMENT_NAMES = ("thumbs.db", "_metadata", "_common_metadata")
OTHER_WORKBOOKS = (".xlsb", ".ods", ".numbers")
OTHER_ARCHIVES = {
    b"BZh9": "bzip2",
    b"\xfd7zX": "xz",
    b"\x28\xb5\x2f\xfd": "zstd",
    b"7z\xbc\xaf": "7-Zip",
    b"Rar!": "RAR",
}
START_BYTES = 512
BLANK_BYTES = b" \t\r\n\x1a\xef\xbb\xbf\xff\xfe"


@dataclass
class InputFile:
    name: str
    """Relative to the input folder. An archive counts as a folder, and a sheet has its title in brackets."""
    path: Path
    origin: Path
    """The file in the folder that it is, or that it came out of."""
    start: bytes = b""
    """Its first bytes, after any gzip. They tell its format, whatever its extension."""
    has_been_opened: bool = False
    is_gzipped: bool = False
    unpacked_bytes: int | None = None
    is_temporary: bool = False
    workbook: str | None = None
    fault: str | None = None
    is_surely_data: bool = False
    """If so, a fault stops the run even when the file is named as a document."""
    left_out: str | None = None
    """Why it is not to be opened at all."""

    # What its top says. A file is delimited, fixed-width, of a statistical package, or else Parquet.
    headings: list[str] = field(default_factory=list)
    first_row: list[str] = field(default_factory=list)
    top_lines: list[str] = field(default_factory=list)
    dialect: delimited.Dialect | None = None
    record: fixed_width.Record | None = None
    package: str | None = None
    types: list[str] = field(default_factory=list)
    time_zones: dict[str, str] = field(default_factory=dict)
    """By heading, the zone in which a Parquet timestamp was written."""

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name.lower().removesuffix(".gz")).suffix

    @property
    def is_document(self) -> bool:
        return is_document_name(self.name)

    @property
    def is_empty(self) -> bool:
        """Nothing but, at most, a byte-order mark and blank lines."""
        return self.has_been_opened and len(self.start) < START_BYTES and not self.start.strip(BLANK_BYTES)

    @property
    def is_parquet(self) -> bool:
        return self.start.startswith(b"PAR1") or self.suffix == ".parquet"


def is_document_name(name: str) -> bool:
    path = PurePosixPath(name.lower().removesuffix(".gz"))
    return path.suffix in DOCUMENTS or path.name in DOCUMENT_NAMES


def find_files(folder: Path, scratch: Path, progress: Progress, databases: Sequence[Path] = ()) -> list[InputFile]:
    """`databases` are our own. Opening one as a file would give up this process's lock on it."""
    ours = {path.resolve() for database in databases for path in (database, log_file(database))}
    spill_folders = {spill_folder(database).resolve() for database in databases}
    paths = [path for path in list_paths(folder) if path.parent.resolve() not in spill_folders]
    listed = [InputFile(path.relative_to(folder).as_posix(), path, path) for path in paths]
    files: list[InputFile] = []
    for entry in _without_our_output(listed):
        if Path(os.path.realpath(entry.path)) in ours:
            continue
        for file in _unpack(entry, scratch, progress):
            files.append(file)
            _check_count(len(files), folder)
    return files


def list_paths(folder: Path) -> list[Path]:
    """Every file at any depth, less hidden ones, Spark's markers and Excel's lock files."""

    def refuse(error: OSError) -> None:
        raise UserError(f"The folder {error.filename} cannot be read: {error.strerror}.")

    paths: list[Path] = []
    visited = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(parent)) in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith(HIDDEN_FOLDERS))
        paths += [Path(parent, name) for name in names if _is_listed(name)]
        _check_count(len(paths), folder)
    return sorted(paths)


def _is_listed(name: str) -> bool:
    return not name.startswith(HIDDEN_FILES) or name in MARKERS.values()


def _without_our_output(files: list[InputFile]) -> list[InputFile]:
    """An export or report has a marker that lists its files. Those go, and the marker stays to say so."""
    commands = {marker: command for command, marker in MARKERS.items()}
    written: set[str] = set()
    for file in files:
        folder, slash, base = file.name.rpartition("/")
        if base in commands and file.path.is_file():
            listed = file.path.read_text(encoding="utf-8", errors="replace").splitlines()
            written |= {folder + slash + name for name in listed}
            file.name, file.left_out = folder or ".", f"is the output of `physician-profiling {commands[base]}`."
    return [file for file in files if file.name not in written]


def _check_count(files: int, folder: Path) -> None:
    if files > MAX_FILES:
        raise UserError(f"{folder} holds more than {MAX_FILES:,} files, which is the limit. Combine the small ones.")


def _unpack(
    file: InputFile, scratch: Path, progress: Progress, allowance: archives.Allowance | None = None, depth: int = 0
) -> Iterator[InputFile]:
    """The file itself, or the files that it holds."""
    if file.left_out:
        yield file
        return
    try:
        if not file.name.isprintable():
            file.name = printable(file.name)
            raise FileError("has a name with characters that cannot be printed. Rename it.")
        if not file.path.is_file():
            file.is_surely_data = True  # What it led to may have been anything, a folder too.
            raise FileError("is a broken link, or not a regular file. Fix it, or move it out of the folder.")
        progress.doing = f"opening {file.name}"
        allowance = allowance or archives.Allowance(file.path)
        _read_start(file, scratch, allowance)
        if file.is_empty:
            yield file
            return
        if file.suffix in OTHER_WORKBOOKS:
            raise FileError("is a kind of workbook that cannot be read. Save it as .xlsx or CSV.")
        if file.suffix in (".xlsx", ".xlsm") or workbooks.is_workbook(file.path, file.start):
            yield from _sheets(file, scratch, allowance)
            return
        if file.suffix == ".zip" or (file.start.startswith(b"PK\x03\x04") and not file.is_document):
            file.is_surely_data = True
            if depth == MAX_NESTED_ARCHIVES:
                raise FileError(f"is inside {depth} other archives. Unzip them.")
            for member in _members(file, scratch, progress, allowance):
                yield from _unpack(member, scratch, progress, allowance, depth + 1)
            return
        if method := OTHER_ARCHIVES.get(file.start[:4]) or (file.start[257:262] == b"ustar" and "tar"):
            file.is_surely_data = True
            raise FileError(f"is packed with {method}. Unpack it, or use zip or gzip.")
    except FileError as error:
        file.fault = str(error)
    except OSError as error:
        file.fault = f"cannot be read: {error.strerror or 'it is damaged'}."
    yield file


def _read_start(file: InputFile, scratch: Path, allowance: archives.Allowance) -> None:
    with file.path.open("rb") as stream:
        file.start, file.has_been_opened = stream.read(START_BYTES), True
    if file.start.startswith(b"\x1f\x8b"):
        file.is_gzipped = file.is_surely_data = True
        file.unpacked_bytes = archives.check_gzip(file.path, allowance)
        with archives.open_bytes(file.path, is_gzipped=True) as stream:
            file.start, file.is_surely_data = stream.read(START_BYTES), False
        # Only text can be read as a stream.
        if (
            file.start.startswith((b"PAR1", b"PK"))
            or file.suffix == ".fts"
            or statistical.package_of(file.start, file.suffix)
        ):
            file.path, file.is_gzipped, file.is_temporary = archives.gunzip(file.path, scratch), False, True


def _members(file: InputFile, scratch: Path, progress: Progress, allowance: archives.Allowance) -> list[InputFile]:
    members = []
    with archives.open_zip(file.path, allowance) as archive:
        _check_count(len(archive.infolist()), Path(file.name))
        for member in sorted(archive.infolist(), key=lambda member: member.filename):
            *folders, base = [part for part in member.filename.replace("\\", "/").split("/") if part != "."] or [""]
            is_hidden = any(part.startswith(HIDDEN_FOLDERS) and part != ".." for part in folders)
            if base and not is_hidden and _is_listed(base):
                name = "/".join([file.name, *folders, base])
                progress.doing = f"unzipping {printable(name)}"
                copy = archives.extract(archive, member, scratch)
                members.append(InputFile(name, copy, file.origin, is_temporary=True))
    return _without_our_output(members)


def _sheets(file: InputFile, scratch: Path, allowance: archives.Allowance) -> Iterator[InputFile]:
    if zipfile.is_zipfile(file.path):
        with archives.open_zip(file.path, allowance):
            pass
    for title, copy in workbooks.sheets_as_csv(file.path, scratch):
        name = printable(f"{file.name}[{title}]")
        left_out = None if copy else "is a hidden sheet. Unhide it if it should count."
        yield InputFile(
            name, copy or file.path, file.origin, b"sheet", is_temporary=True, workbook=file.name, left_out=left_out
        )
