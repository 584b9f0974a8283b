"""One input, built on Spark and on DuckDB, gives the same marts."""

import json
import os
import shutil
import subprocess
import sys

import duckdb
import pytest
import with_history
from faulty_records import faulty_records
from support import ROOT, SHARED, build, environment_for
from workers import standalone_spark

from physician_profiling.generator import Options, generate

RULES = os.environ.get("PROFILING_TEST_SPARK_RULES", "published")
BILLING = SHARED / "cases" / "billing" / "input"
MARTS = sorted(path.stem for path in (ROOT / "models" / "marts").rglob("*") if path.suffix in (".sql", ".py"))
EMPTY_MARTS = {
    "published": {"gem_risk_scores", "gem_risk_terms"},
    "current": {"gem_cost_hccs", "gem_list_comparison"},
}

# Only DuckDB's reader remarks on fillers and numbers, and it has its own words for dates and days.
READERS_NOTES = "'null_words', 'code_read_as_number', 'date_without_day', 'month_without_end', 'days_rounded_up'"
FILTERS = {"input_quality": f"where check_name not in ({READERS_NOTES})"}

MEASURE_RESULTS = """
    select distinct person_id, measure_id, true as in_denominator, hash(person_id, measure_id) % 3 > 0 as in_numerator
    from people cross join range(3, 5) as measures (measure_id)
"""

NAMES = {
    "provider": "select *, 'Provider named ' || provider_id as provider_name from source",
    "medical_group": """
        select distinct
            billing_tin as tin, 'Clinic ' || tin as group_name,
            ['North''s ACO', 'South network', null][1 + (hash(tin) % 3)::int] as organization
        from source where tin != ''
    """,
}

# Every practice where a person saw an internist, so that the list has ties to break. A few rows have ended.
PATIENT_LIST = """
    select
        person_id, billing_tin as tin, nullif(count(*), 1) as visit_count,
        if(hash(person_id) % 9 = 0, date '2000-01-01', null) as end_date
    from claims
    where rendering_specialty_code = '11' and regexp_matches(billing_tin, '[1-8]')
    group by person_id, billing_tin
"""

# With so few rows the time goes to compiling, planning and collecting garbage, so Java and Spark do less of each.
JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m -XX:MetaspaceSize=1g -Xms3g"
SPARK_SETTINGS = {
    "buffer.pageSize": "2m",
    "sql.adaptive.enabled": "false",
    "sql.artifact.isolation.enabled": "false",
    "sql.codegen.cache.maxEntries": "5000",
    "sql.codegen.wholeStage": "false",
    "sql.constraintPropagation.enabled": "false",
    "sql.leafNodeDefaultParallelism": "1",
    "sql.maxPlanStringLength": "1000",
    "sql.ui.explainMode": "simple",
}
SMALL_DATA = {
    "PROFILING_SPARK_PARTITIONS": "1",
    "PROFILING_SPARK_JAVA_OPTIONS": " ".join(
        [JAVA_OPTIONS, *(f"-Dspark.{name}={value}" for name, value in SPARK_SETTINGS.items())]
    ),
}


@pytest.fixture(scope="module")
def variables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("input")
    if RULES == "current":
        return write_todays_input(folder)
    periods = write_input(folder, tmp_path_factory)
    claims = duckdb.read_parquet(str(folder / "medical_claim.parquet"))
    claims.query("claims", PATIENT_LIST).write_parquet(str(folder / "attribution.parquet"))
    return {"input_dir": folder, "gem_attribution": "supplied", **periods}


def write_todays_input(folder):
    generate(Options(lines=150_000, seed=2, era="icd10", revascularized=0.5, organizations=2), folder)
    shutil.rmtree(folder / ".truth")
    return {"input_dir": folder, "gem_rules": "current"}


def write_input(folder, tmp_path_factory):
    """Gives the variables for its periods."""
    if not BILLING.is_dir():
        # Only the tables: DuckDB alone remarks on other files, in input_quality.
        for path in (ROOT / "sample").glob("*.parquet"):
            shutil.copy(path, folder)
        return {}
    for path in BILLING.iterdir():
        parquet = folder / path.name.replace(".csv.gz", ".parquet")
        duckdb.read_csv(str(path), all_varchar=True).write_parquet(str(parquet))
    for path in faulty_records().write(tmp_path_factory.mktemp("faults") / "input").iterdir():
        parquet = str(folder / f"{path.stem}.parquet")
        both = "from read_parquet(?) union all by name from read_csv(?, all_varchar = true)"
        duckdb.from_arrow(duckdb.sql(both, params=[parquet, str(path)]).to_arrow_table()).write_parquet(parquet)
    # Two measures are supplied, and the rest computed.
    people = duckdb.read_parquet(str(folder / "eligibility.parquet"))
    people.query("people", MEASURE_RESULTS).write_parquet(str(folder / "measure_result.parquet"))
    for table, source in [("provider", "provider"), ("medical_group", "medical_claim")]:
        rows = duckdb.read_csv(str(BILLING / f"{source}.csv.gz"), all_varchar=True)
        rows.query("source", NAMES[table]).write_parquet(str(folder / f"{table}.parquet"))
    return {"gem_period_end": "2006-12-31", "cad_identification_start": "2006-01-01"}


@pytest.fixture(scope="module")
def master(tmp_path_factory):
    """The variables that lead to $PROFILING_TEST_SPARK_WORKERS worker processes, or none for local mode."""
    if workers := int(os.environ.get("PROFILING_TEST_SPARK_WORKERS", "0")):
        with standalone_spark(workers, tmp_path_factory.mktemp("workers")) as environment:
            yield environment
    else:
        yield {}


@pytest.fixture(scope="module")
def builds(tmp_path_factory, variables, master):
    """The DuckDB run, the folder of Spark's marts, and what the Spark build printed."""
    folder = tmp_path_factory.mktemp("spark")
    environment = environment_for(folder) | SMALL_DATA | master | {"PROFILING_SPARK_DIR": str(folder)}
    command = [sys.executable, with_history.__file__, json.dumps(variables, default=str)]
    with (folder / "output.txt").open("w") as file:
        spark = subprocess.Popen(command, cwd=ROOT, env=environment, stdout=file, stderr=subprocess.STDOUT)
    try:
        duckdb_folder = tmp_path_factory.mktemp("duckdb")
        with duckdb.connect(build(duckdb_folder, **variables).database) as connection:
            with_history.add_earlier_period(connection)
        on_duckdb = build(duckdb_folder, *with_history.SECOND_BUILD, **variables)
        spark.wait()
    finally:
        spark.kill()
    output = (folder / "output.txt").read_text()
    assert spark.returncode == 0, output[-6000:]
    return on_duckdb, folder / "tables" / "main.db", output


def columns_and_rows(run, source):
    columns = [(name, data_type) for name, data_type, *_ in run.rows(f"describe from {source}")]
    # Doubles sort last, so that a difference in their last digits cannot reorder the rows.
    order = ", ".join(f'"{name}"' for name, _ in sorted(columns, key=lambda column: column[1] == "DOUBLE"))
    return columns, run.rows(f"from {source} order by {order}")


def within_rounding(row):
    return tuple(pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value for value in row)


@pytest.mark.parametrize("mart", MARTS)
def test_mart_is_the_same(builds, mart):
    on_duckdb, spark_marts, _ = builds
    compared = FILTERS.get(mart, "")
    expected_columns, expected_rows = columns_and_rows(on_duckdb, f"(from {mart} {compared})")
    columns, rows = columns_and_rows(on_duckdb, f"(from '{spark_marts / mart}/*.parquet' {compared})")
    assert columns == expected_columns
    assert len(rows) == len(expected_rows)
    assert bool(rows) == (mart not in EMPTY_MARTS[RULES])
    for row, expected in zip(rows, expected_rows, strict=True):
        assert row == within_rounding(expected)


def test_no_mart_is_left_out(builds):
    on_duckdb, spark_marts, _ = builds
    assert on_duckdb.marts() == sorted(path.name for path in spark_marts.iterdir()) == MARTS


@pytest.mark.parametrize("table", ["entries", "scorecards", "rates", "patients"])
def test_the_history_keeps_the_earlier_period_and_replaces_its_own(builds, table):
    on_duckdb, spark_marts, _ = builds
    files = spark_marts.with_name(f"{with_history.SCHEMA}.db") / table / "*" / "*.parquet"
    counts = "select entry_number::int, count(*) from {} group by 1 order by 1"
    stored = on_duckdb.rows(counts.format(f"'{files}'"))
    assert [number for number, _ in stored] == [9, 10]
    assert stored == on_duckdb.rows(counts.format(f"{with_history.SCHEMA}.{table}"))


def test_a_complete_run_prints_the_same_digest(builds):
    on_duckdb, _, spark_output = builds
    digest = [line for line in on_duckdb.output.splitlines() if " rows read, " in line or " attributed to " in line]
    assert digest
    assert set(digest) <= set(spark_output.splitlines())
