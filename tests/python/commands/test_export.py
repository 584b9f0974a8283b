"""export, and what all three commands share: opening the database and replacing a folder."""

import csv
import subprocess
import sys
from datetime import datetime

import duckdb
import openpyxl
import pyarrow.parquet as pq
import pytest
import yaml
from commands_support import altered, command, contents, flat
from monthly import PERIOD_ENDS
from support import ROOT, Run

from physician_profiling import export
from physician_profiling.dictionary import read_dictionary

TEXTS = [
    "=1+1",
    "+1",
    "-1",
    "@a",
    "\t=1",
    " =1",
    "007",
    "1e5",
    "a;=1",
    'a,"b"\nc',
    "<r><t>x</t></r>",
    "http://a.b",
    "é",
]
ODD_TABLE = "create table cad_odd (id int, text varchar, amount decimal(18, 2), day date, ratio double);" + "".join(
    f"insert into cad_odd values ({n}, $${text}$$, -1.5, '2006-01-02', 0.25);" for n, text in enumerate(TEXTS)
)


@pytest.fixture(scope="module")
def odd(sample_run, tmp_path_factory):
    return altered(sample_run, tmp_path_factory.mktemp("odd"), ODD_TABLE)


def small_export(run, out, *arguments, check=True):
    return command(run, "export", "--out", out, "--tables", "run_parameters", *arguments, check=check)


def test_every_mart_is_exported_whole_and_nothing_else(sample_run, tmp_path):
    command(sample_run, "export", "--out", tmp_path / "out", "--format", "parquet")
    files = (yaml.safe_load(path.read_text()) for path in (ROOT / "models/marts").rglob("*.yml"))
    marts = {model["name"] for file in files for model in file.get("models", [])} - {"person_names"}
    assert {path.stem for path in (tmp_path / "out").glob("*.parquet")} == marts
    for name in marts:
        file = f"from '{tmp_path}/out/{name}.parquet'"
        assert not sample_run.rows(f"({file} except all from {name}) union all (from {name} except all {file})")


@pytest.mark.parametrize("file_format", ["csv", "parquet"])
def test_files_come_with_the_dictionary_of_their_tables(sample_run, tmp_path, file_format):
    command(sample_run, "export", "--out", tmp_path / "out", "--format", file_format, "--tables", "gem_dashboard")
    with (tmp_path / "out/dictionary.csv").open(encoding="utf-8", newline="") as file:
        header, of_table, *of_columns = csv.reader(file)
    assert header == ["table_name", "column_name", "data_type", "definition"]
    assert of_table[:3] == ["gem_dashboard", "", ""] and of_table[3].startswith("One row per period")
    assert [tuple(row[1:3]) for row in of_columns] == [row[:2] for row in sample_run.rows("describe gem_dashboard")]
    assert ["gem_dashboard", "tin", "VARCHAR", "The billing tax identification number, nine digits."] in of_columns


def test_the_history_is_exported_through_its_marts_and_not_as_it_is_stored(monthly_run, tmp_path):
    new_marts = ["gem_group_changes", "gem_group_history", "gem_organization_category_costs"]
    command(monthly_run, "export", "--out", tmp_path / "out", "--format", "xlsx", "--tables", *new_marts)
    workbook = openpyxl.load_workbook(tmp_path / "out" / export.WORKBOOK)
    assert workbook.sheetnames == ["contents", "columns", *new_marts]
    assert all(definition for _, _, definition in workbook["columns"].values)
    header, *rows = workbook["gem_group_history"].values
    assert sorted({f"{row[header.index('period_end')]:%F}" for row in rows}) == PERIOD_ENDS
    formats = {title.value: cell.number_format for title, cell, *_ in workbook["gem_group_changes"].columns}
    assert (formats["change_per_patient"], formats["peer_ratio"]) == ("#,##0.00", "General")

    stored = monthly_run.rows("select table_name from duckdb_tables() where schema_name = 'main_profiling_history'")
    assert stored
    for (name,) in stored:
        assert f"There is no table {name}" in small_export(monthly_run, tmp_path / "other", name, check=False).err


def test_no_marts_name_is_too_long_for_a_sheet():
    assert [name for name in read_dictionary() if len(name) > export.SHEET_NAME_LENGTH] == []


def test_csv_keeps_zeros_and_disarms_formulas(odd, tmp_path):
    outcome = command(odd, "export", "--out", tmp_path / "it's", "--tables", "cad_odd")
    with (tmp_path / "it's/cad_odd.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["text"] for row in rows] == ["'" + text for text in TEXTS[:6]] + TEXTS[6:]
    assert {row["amount"] for row in rows} == {"-1.50"}
    assert "cad_odd.text: an apostrophe was put before 6 of the values" in outcome.out


def test_parquet_keeps_text_as_it_is(odd, tmp_path):
    command(odd, "export", "--out", tmp_path / "out", "--format", "parquet", "--tables", "cad_odd")
    assert pq.read_table(tmp_path / "out/cad_odd.parquet")["text"].to_pylist() == TEXTS


def test_workbook_cells_are_text_numbers_and_dates(odd, tmp_path):
    command(odd, "export", "--out", tmp_path / "out", "--format", "xlsx", "--tables", "cad_odd")
    rows = list(openpyxl.load_workbook(tmp_path / "out" / export.WORKBOOK)["cad_odd"].iter_rows(min_row=2))
    assert [(row[1].value, row[1].data_type, row[1].hyperlink) for row in rows] == [(t, "s", None) for t in TEXTS]
    assert [cell.value for cell in rows[0][2:]] == [-1.5, datetime(2006, 1, 2), 0.25]


def test_workbook_defines_its_columns_and_gives_money_to_the_cent(sample_run, tmp_path):
    sql = "update cad_episodes set expected_cost = 1234.56789, observed_to_expected = 0.123456"
    command(
        altered(sample_run, tmp_path, sql),
        "export",
        "--out",
        tmp_path / "out",
        "--format",
        "xlsx",
        "--tables",
        "cad_episodes",
    )
    workbook = openpyxl.load_workbook(tmp_path / "out" / export.WORKBOOK)
    header, first, *_ = workbook["cad_episodes"].iter_rows()
    cells = {title.value: (cell.value, cell.number_format) for title, cell in zip(header, first, strict=True)}
    assert (cells["expected_cost"], cells["observed_to_expected"]) == ((1234.57, "#,##0.00"), (0.123456, "General"))
    assert [row[1] for row in list(workbook["columns"].values)[1:] if row[2]] == list(cells)
    assert workbook["contents"]["E2"].value.startswith("One row per")


def test_the_definitions_are_those_of_the_dbt_docs(manifest):
    marts = {
        node["name"]: node for node in manifest["nodes"].values() if node["fqn"][1:2] == ["marts"] and "access" in node
    }
    dictionary = read_dictionary()
    assert dictionary.keys() == marts.keys()
    for name, mart in marts.items():
        described = {key: flat(column["description"].replace("`", "")) for key, column in mart["columns"].items()}
        assert dictionary[name].columns == described
        money = {key for key, column in mart["columns"].items() if column["data_type"] == "decimal(18, 2)"}
        assert money <= set(dictionary[name].dollars) <= described.keys()


def test_workbook_continues_long_tables_and_shortens_long_names(sample_run, tmp_path, monkeypatch):
    monkeypatch.setattr(export, "SHEET_ROWS", 2)
    a, b = ("cad_" + "x" * 30 + end for end in "ab")
    sql = f"create table {a} as from range(5); create table {b} as from range(2); create table cad_y as from range(0)"
    arguments = ["--out", tmp_path / "out", "--format", "xlsx", "--tables", a, b, "cad_y"]
    assert (
        f"{a} has more rows than a sheet holds" in command(altered(sample_run, tmp_path, sql), "export", *arguments).out
    )
    workbook = openpyxl.load_workbook(tmp_path / "out" / export.WORKBOOK)
    listed = list(workbook["contents"].values)[1:]
    assert [row[1:4] for row in listed] == [(a, 1, 2), (a, 3, 2), (a, 5, 1), (b, 1, 2), ("cad_y", 1, 0)]
    assert [[value for (value,) in workbook[row[0]].values] for row in listed] == [
        ["range", 0, 1],
        ["range", 2, 3],
        ["range", 4],
        ["range", 0, 1],
        ["range"],
    ]
    assert max(map(len, workbook.sheetnames)) == 31


@pytest.mark.parametrize("file_format", ["csv", "parquet", "xlsx"])
def test_bytes_do_not_depend_on_row_order(sample_run, tmp_path, file_format):
    shuffled = altered(
        sample_run, tmp_path, "create or replace table run_parameters as from run_parameters order by md5(name)"
    )
    small_export(sample_run, tmp_path / "a", "--format", file_format)
    small_export(shuffled, tmp_path / "b", "--format", file_format)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")


def test_a_failure_leaves_earlier_output_whole(sample_run, tmp_path):
    out = tmp_path / "parent/out"
    small_export(sample_run, out)
    before = contents(out)
    run = altered(sample_run, tmp_path, "update run_parameters set value = repeat('x', 32768) where name = 'input_dir'")
    assert "run_parameters.value has a value of 32,768" in small_export(run, out, "--format", "xlsx", check=False).err
    assert contents(out) == before
    assert list(out.parent.iterdir()) == [out]


def test_a_folder_with_someone_elses_files_is_refused(sample_run, tmp_path, monkeypatch):
    theirs, ours, empty = tmp_path / "theirs", tmp_path / "ours", tmp_path / "empty"
    theirs.mkdir()
    small_export(sample_run, ours)
    assert "did not write" in command(sample_run, "report", "--out", ours, check=False).err
    for folder in (theirs, ours):
        (folder / "notes.txt").write_text("mine")
        before = contents(folder)
        assert "holds notes.txt" in small_export(sample_run, folder, check=False).err
        assert contents(folder) == before
    assert "is a file" in small_export(sample_run, ours / "notes.txt", check=False).err
    empty.mkdir()
    monkeypatch.chdir(empty)
    assert "is in use" in small_export(sample_run, ".", check=False).err


def test_replacing_keeps_a_folders_permissions_and_a_link_to_it(sample_run, tmp_path):
    (tmp_path / "private").mkdir(mode=0o700)
    (tmp_path / "link").symlink_to(tmp_path / "private")
    small_export(sample_run, tmp_path / "link")
    assert (tmp_path / "link").is_symlink() and (tmp_path / "private/run_parameters.csv").is_file()
    assert (tmp_path / "private").stat().st_mode & 0o777 == 0o700


def test_marts_are_found_in_a_package_schema_without_the_tables_of_a_method_that_is_off(sample_run, tmp_path):
    sql = "update run_parameters set value = 'false' where name = 'cad_enabled'; create table medical_claim (id int)"
    run = altered(sample_run, tmp_path, sql, schema="main_profiling")
    command(run, "export", "--out", tmp_path / "out")
    assert {path.name.split("_")[0] for path in (tmp_path / "out").glob("*.csv")} == {
        "gem",
        "input",
        "rating",
        "run",
        "group",
        "provider",
        "person",
        "dictionary.csv",
    }
    assert "There is no table cad_episodes" in small_export(run, tmp_path / "out", "cad_episodes", check=False).err
    person = sample_run.value("select min(person_id) from gem_beneficiary_measures where measure_id = 1")
    assert "Breast Cancer Screening" in command(run, "explain", person).out


def test_missing_foreign_and_empty_databases(tmp_path):
    (tmp_path / "text.duckdb").write_text("not a database")
    duckdb.connect(tmp_path / "empty.duckdb").close()
    for name, message in [
        ("absent", "There is no database"),
        ("text", "cannot be read"),
        ("empty", "holds no results"),
    ]:
        assert message in small_export(Run(tmp_path / f"{name}.duckdb", 0, ""), tmp_path / "out", check=False).err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["empty.duckdb", "text.duckdb"]


def test_a_locked_database(tmp_path):
    database = tmp_path / "locked.duckdb"
    hold = "import duckdb, sys; c = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    with subprocess.Popen(
        [sys.executable, "-c", hold, database], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        assert "is locked by another program" in command(Run(database, 0, ""), "explain", "1", check=False).err


@pytest.mark.parametrize("is_complete", [True, False])
def test_a_failed_run_is_mentioned_and_an_incomplete_one_refused(sample_run, tmp_path, is_complete):
    sql = f"update run_status set is_complete = {is_complete}, last_run = 'failed', message = 'It failed.'"
    assert "It failed." in small_export(altered(sample_run, tmp_path, sql), tmp_path / "out", check=is_complete).err
    assert (tmp_path / "out").exists() == is_complete
