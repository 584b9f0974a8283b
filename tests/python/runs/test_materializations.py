"""Replacing a relation in one statement keeps what dbt's own way promises. The project here has only those macros."""

import shutil

import pytest
import yaml
from support import ROOT, dbt

NAME = "physician_profiling"
SCHEMA = {
    "models": [
        {"name": "mart", "config": {"contract": {"enforced": True}}, "columns": [{"name": "x", "data_type": "int"}]}
    ],
    "seeds": [{"name": "codes", "config": {"column_types": {"code": "string", "days": "int"}}}],
}


@pytest.fixture
def build(tmp_path):
    """build(NAME=SQL, ...): rewrites those models, and builds the project."""
    output = {"type": "duckdb", "path": str(tmp_path / "profiling.duckdb")}
    files = {
        "dbt_project.yml": {
            "name": NAME,
            "profile": NAME,
            "flags": {"send_anonymous_usage_stats": False},
            "models": {"+materialized": "table", "+schema": "profiling_work"},
            "seeds": {"+schema": "profiling_codes"},
        },
        "profiles.yml": {NAME: {"target": "test", "outputs": {"test": output}}},
        "models/schema.yml": SCHEMA,
        "models/mart.sql": "select 1 as x",
        "seeds/codes.csv": 'days,code\n3,0450\n,"a,""b"""\n',
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content if isinstance(content, str) else yaml.dump(content))
    shutil.copytree(ROOT / "macros" / "engine", tmp_path / "macros")

    def run(**models):
        for name, sql in models.items():
            (tmp_path / "models" / f"{name}.sql").write_text(sql)
        result = dbt(tmp_path, "build", "--project-dir", tmp_path, "--profiles-dir", tmp_path, check=False)
        return result, dict(result.rows("select table_name, table_type from information_schema.tables"))

    return run


def test_a_model_is_replaced_whole_or_not_at_all(build):
    hook = "{{ config(post_hook='delete from {{ this }}') }}"
    run, kinds = build(step="select 1 as x", failing="select 1 as x", hooked=f"{hook} select 1 as x")
    assert run.returncode == 0, run.output
    assert run.rows("select code, days from codes order by code") == [("0450", 3), ('a,"b"', None)]
    assert (kinds["step"], run.rows("from hooked")) == ("BASE TABLE", [])

    run, kinds = build(
        mart="select 'two' as x", step="{{ config(materialized='view') }} select 2 as x", failing="select error('no')"
    )
    assert "enforced contract that failed" in run.output
    assert run.rows("from mart") == [(1,)]
    assert (kinds["step"], run.rows("from step")) == ("VIEW", [(2,)])
    assert run.rows("from failing") == [(1,)]
