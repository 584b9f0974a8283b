"""Every model and data test, compiled for the spark target, is Spark SQL. Parses only: no session, no data."""

import json

import pytest
from py4j.protocol import Py4JJavaError
from pyspark.java_gateway import launch_gateway
from support import ROOT, dbt


@pytest.fixture(scope="module")
def complaint():
    """complaint(sql): what Spark's parser says is wrong, or None."""
    gateway = launch_gateway()
    parser = gateway.jvm.org.apache.spark.sql.execution.SparkSqlParser()

    def parse(sql):
        try:
            parser.parsePlan(sql)
        except Py4JJavaError as error:
            return error.java_exception.getMessage().strip().splitlines()[0]

    yield parse
    gateway.shutdown()


def test_the_parser_refuses_duckdb_sql(complaint):
    assert "PARSE_SYNTAX_ERROR" in complaint("select 7 // 2")


def test_compiled_sql_parses(complaint, tmp_path):
    # Compiling a Python model or a unit test would start a session.
    left_out = ["resource_type:unit_test", *(path.stem for path in (ROOT / "models").rglob("*.py"))]
    options = ["--target", "spark", "--no-populate-cache", "--indirect-selection", "empty", "--exclude", *left_out]
    dbt(tmp_path, "compile", *options)
    nodes = json.loads((tmp_path / "target" / "manifest.json").read_text())["nodes"].values()
    # An ephemeral model is parsed inside those that use it. Spark uses only the standard layout's.
    queries = {
        node["name"]: node["compiled_code"]
        for node in nodes
        if node["config"]["materialized"] != "ephemeral" and node["language"] == "sql"
        if node["resource_type"] in ("model", "test")
    }
    assert {path.stem for path in (ROOT / "models" / "marts").rglob("*.sql")} <= set(queries)
    assert {name: problem for name, sql in queries.items() if (problem := complaint(sql))} == {}
