"""Tells each file's format, and reads its headings."""

import re
from collections.abc import Set
from dataclasses import replace

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats import delimited, fixed_width, statistical
from physician_profiling.inputs.layouts import fixed_positions, squeeze
from physician_profiling.sql import path_list

OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def describe_files(
    connection: duckdb.DuckDBPyConnection, files: list[InputFile], encoding: str, known: Set[str]
) -> list[InputFile]:
    """Copies of the files, with their headings. An .fts file that describes one is left out."""
    descriptions = {_stem(file): file for file in files if file.suffix == ".fts" and not file.fault}
    described = [replace(file) for file in files if file.suffix != ".fts" or file.fault]
    used = set()
    parquet = ParquetColumns(connection)
    for file in described:
        if fts := None if file.is_document else _description_of(file, descriptions):
            used.add(fts.name)
        try:
            if not file.fault and not file.left_out:
                _describe(parquet, file, fts, encoding, known)
        except FileError as error:
            file.fault = str(error)
        except OSError as error:
            file.fault = f"cannot be read: {error.strerror}."
    fault = "describes a data file that is not there. Supply that file, or move the .fts file out of the folder."
    lone = [replace(fts, fault=fault) for fts in descriptions.values()]
    return described + [fts for fts in lone if fts.name not in used]


def _stem(file: InputFile) -> str:
    return file.name.lower().removesuffix(".gz").removesuffix(file.suffix)


def _description_of(file: InputFile, descriptions: dict[str, InputFile]) -> InputFile | None:
    """The .fts file of its name, less any part number: the one beside it, else the only one elsewhere."""
    stems = (_stem(file), re.sub(r"_\d{3}$", "", _stem(file)))
    names = {stem.rpartition("/")[2] for stem in stems}
    beside = [descriptions[stem] for stem in stems if stem in descriptions]
    elsewhere = [fts for stem, fts in descriptions.items() if stem.rpartition("/")[2] in names]
    return beside[0] if beside else elsewhere[0] if len(elsewhere) == 1 else None


def _describe(
    parquet: "ParquetColumns", file: InputFile, fts: InputFile | None, encoding: str, known: Set[str]
) -> None:
    if file.is_empty and not fts and not fixed_positions(file.name):
        return
    if file.is_parquet:
        file.is_surely_data = True
        parquet.describe(file)
    elif package := statistical.package_of(file.start, file.suffix):
        file.package, file.is_surely_data = package, True
        file.headings, file.types = statistical.describe(file.path, package, encoding)
    elif file.start.startswith(OLD_WORKBOOK):
        raise FileError("is an old or encrypted Excel workbook. Save it as .xlsx or CSV.")
    else:
        _describe_text(file, fts, encoding, known)
    if len(file.headings) > delimited.MAX_COLUMNS:
        file.is_surely_data = True
        raise FileError(
            f"has {len(file.headings):,} columns; the limit is {delimited.MAX_COLUMNS:,}. Remove unneeded ones."
        )


def _describe_text(file: InputFile, fts: InputFile | None, encoding: str, known: Set[str]) -> None:
    positions = {} if file.is_document else fixed_positions(file.name)
    file.is_surely_data = bool(fts or positions or file.suffix == ".dat")
    top = delimited.sniff(file.path, file.is_gzipped, encoding, known)
    dialect, headings, file.first_row, file.top_lines = top
    # A copy with a header may keep the name of its fixed-width original.
    if len(known & set(map(squeeze, headings))) > 1 or not file.is_surely_data:
        file.dialect, file.headings = dialect, headings
        delimited.check_title(file.top_lines, dialect, len(headings))
        return
    if fts:
        file.record = fixed_width.read_fts(fts.path, fts.name)
    elif positions:
        fields = [fixed_width.Field((name,), first - 1, last - first + 1) for name, (first, last) in positions.items()]
        file.record = fixed_width.Record(fields)
    elif len(file.first_row) > 2:
        file.dialect, file.headings = dialect, headings
        return
    else:
        raise FileError("has no header, and no .fts file of the same name gives its fields. Supply the .fts file.")
    file.headings = [max(field.names, key=lambda name: squeeze(name) in known) for field in file.record.fields]


class ParquetColumns:
    """DuckDB names the types, but opens a file more slowly than Arrow does. So it sees one of each schema."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection
        self._by_schema: dict[bytes, list[tuple]] = {}

    def describe(self, file: InputFile) -> None:
        try:
            schema = pq.ParquetFile(file.path).schema_arrow
        except (pa.ArrowException, OSError):
            schema = None  # DuckDB has the last word.
        if schema is None:
            columns = self._columns(file)
        elif (key := schema.serialize().to_pybytes()) in self._by_schema:
            columns = self._by_schema[key]
        else:
            columns = self._by_schema[key] = self._columns(file)
        file.headings, file.types = [row[0] for row in columns], [row[1] for row in columns]
        if schema is not None and "TIMESTAMP WITH TIME ZONE" in file.types:
            # Parquet itself holds only UTC. Arrow's writers keep the zone in metadata, which DuckDB does not read.
            zones = {field.name: getattr(field.type, "tz", None) for field in schema}
            file.time_zones = {heading: zone for heading, zone in zones.items() if zone and zone != "UTC"}

    def _columns(self, file: InputFile) -> list[tuple]:
        query = f"describe from read_parquet({path_list([file.path])}, hive_partitioning = false)"
        try:
            return self._connection.execute(query).fetchall()
        except duckdb.Error as error:
            raise FileError(
                "is not a readable Parquet file: it is damaged, incomplete or of another format. Export it again."
            ) from error
