"""Which entries of input_dir Spark reads, and which stop the run."""

from pathlib import Path

import duckdb
import pytest
from pyspark.sql import SparkSession

from physician_profiling.errors import UserError
from physician_profiling.spark.input_folder import find_patient_lists, find_tables, protect_warehouse

TABLES = ["eligibility", "medical_claim"]


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("tables")),
    }
    with SparkSession.builder.master("local[1]").config(map=settings).getOrCreate() as session:
        yield session


def write(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        duckdb.sql("select 1 as id").write_parquet(str(folder / name))


def test_files_and_folders_are_read_whatever_the_path_holds(session, tmp_path):
    folder = tmp_path / "O'Neil's [2006] `claims` 100% é"
    write(folder, "Eligibility.parquet", "medical_claim/a.parquet", "medical_claim/b.parquet", "notes/read.md")
    found = find_tables(session, str(folder), TABLES)
    rows = {
        table: (entry["name"], session.sql(f"select * from {entry['sql']}").count()) for table, entry in found.items()
    }
    assert rows == {"eligibility": ("Eligibility.parquet", 1), "medical_claim": ("medical_claim", 2)}


@pytest.mark.parametrize(
    ("extra", "complaint"),
    [
        ("medical_claim_2.parquet", "medical_claim_2.parquet would not be read"),
        ("eligibility.csv", "eligibility.csv would not be read"),
        ("eligibility.json", "eligibility.json would not be read"),
        ("claims_with_attribution.csv", "claims_with_attribution.csv would not be read"),
        ("2024.avro", "2024.avro would not be read"),
        ("older/2005/claims.parquet", "older would not be read"),
        ("medical_claim/a.parquet", "medical_claim and medical_claim.parquet are both medical_claim"),
    ],
)
def test_no_data_file_is_passed_over(session, tmp_path, extra, complaint):
    write(tmp_path, "medical_claim.parquet", extra)
    with pytest.raises(UserError, match=complaint):
        find_tables(session, str(tmp_path), TABLES)


def test_a_patient_list_is_passed_over_unless_its_table_is_asked_for(session, tmp_path):
    write(tmp_path, "medical_claim.parquet", "attribution/part-0.parquet")
    assert list(find_tables(session, str(tmp_path), [*TABLES, "attribution"])) == ["attribution", "medical_claim"]
    unreadable = ["P.A1234.ACO.QALR.2025Q1.D259999.T0100000.zip", "attribution_2024.csv"]
    write(tmp_path, *unreadable)
    assert list(find_tables(session, str(tmp_path), TABLES)) == ["medical_claim"]
    assert find_patient_lists(session, str(tmp_path)) == sorted(["attribution", *unreadable])
    with pytest.raises(UserError, match=r"(?s)T0100000.zip would not be read.*_2024.csv would not be read"):
        find_tables(session, str(tmp_path), [*TABLES, "attribution"])


def test_a_missing_folder_is_named(session, tmp_path):
    with pytest.raises(UserError, match="absent is not one"):
        find_tables(session, str(tmp_path / "absent"), TABLES)


def test_an_export_is_passed_over_and_a_broken_link_is_not(session, tmp_path):
    write(tmp_path, "medical_claim.parquet", "out/gem_groups.parquet", "out/.physician-profiling-export")
    assert list(find_tables(session, str(tmp_path), TABLES)) == ["medical_claim"]
    (tmp_path / "2024").symlink_to(tmp_path / "gone")
    with pytest.raises(UserError, match="2024 is a broken link"):
        find_tables(session, str(tmp_path), TABLES)


def test_local_tables_are_as_private_as_local_input(session, tmp_path):
    write(tmp_path, "medical_claim.parquet")
    (tmp_path / "medical_claim.parquet").chmod(0o600)
    tables = Path(session.conf.get("spark.sql.warehouse.dir").removeprefix("file:"))
    tables.chmod(0o755)
    protect_warehouse(session, str(tmp_path))
    assert tables.stat().st_mode & 0o777 == 0o700
