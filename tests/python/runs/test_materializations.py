"""Replacing a table in one statement keeps what dbt's own way promises."""

import shutil

import pytest
from small_project import NAME, SmallProject, write_files

INPUT = {"eligibility_table": "raw.members"}
KINDS = "select table_name, table_type from information_schema.tables where table_schema = '{}'".format

EARLIER_RELEASE = """
    create schema main_profiling_codes;
    create table main_profiling_codes.codes as select 1 as other_column;
    create schema main_profiling_work;
    use main_profiling_work;
    create table stg_profiling__medical_lines__varying as select 1 as x;
    create view stg_profiling__medical_lines as from stg_profiling__medical_lines__varying;
    create table stg_profiling__pharmacy_lines__varying as select 1 as x;
    create view stg_profiling__pharmacy_lines as from stg_profiling__pharmacy_lines__varying;
"""


@pytest.fixture(scope="module")
def shared_project(tmp_path_factory):
    return SmallProject(tmp_path_factory.mktemp("checkout"))


@pytest.fixture
def project(shared_project):
    return shared_project.reset()


def test_none_of_dbts_materializations_is_overridden(manifest):
    ours = [macro["name"] for macro in manifest["macros"].values() if macro["package_name"] == NAME]
    assert [name for name in ours if name.startswith("materialization_")] == ["materialization_profiling_table_default"]


def test_a_model_is_replaced_whole_or_not_at_all(project):
    not_null = {"name": "x", "data_type": "int", "constraints": [{"type": "not_null"}]}
    models = {
        "models/step.sql": "select 1 as x",
        "models/failing.sql": "select 1 as x",
        "models/constrained.sql": "select 1 as x",
        "models/constrained.yml": {
            "models": [{"name": "constrained", "config": {"contract": {"enforced": True}}, "columns": [not_null]}]
        },
    }
    write_files(project.folder, models)
    project.dbt("build", **INPUT)
    assert 'create or replace table "profiling"."main_profiling_work"."step"' in project.log()

    changes = {
        "models/step.sql": "{{ config(materialized='view') }} select 2 as x",
        "models/failing.sql": "select error('no') as x",
        "models/constrained.sql": "select cast(null as int) as x",
        "models/marts/totals.sql": "select 'two' as total",
    }
    write_files(project.folder, changes)
    run = project.dbt("build", check=False, **INPUT)
    assert "enforced contract that failed" in run.output
    assert "NOT NULL constraint failed" in run.output
    assert dict(project.sql(KINDS("main_profiling_work")))["step"] == "VIEW"
    assert run.rows("from step, failing, constrained, totals") == [(2, 1, 1, 5)]


def test_what_an_earlier_release_stored_is_replaced_and_its_copy_of_the_claims_dropped(project):
    project.sql(EARLIER_RELEASE)
    write_files(project.folder, {"models/stg_profiling__medical_lines.sql": "select 2 as x"})
    run = project.dbt("build", **INPUT)

    assert run.rows("select code, days from codes order by code") == [("0450", 3), ('a,"b"', None)]
    kinds = dict(project.sql(KINDS("main_profiling_work")))
    assert kinds["stg_profiling__medical_lines"] == "BASE TABLE"
    assert "stg_profiling__medical_lines__varying" not in kinds
    # This one was not rebuilt, so it still needs its table.
    assert run.rows("from stg_profiling__pharmacy_lines") == [(1,)]


def test_a_clone_can_be_built_over(project, tmp_path):
    project.dbt("build", **INPUT)
    state = shutil.copytree(project.folder / "target", tmp_path / "state")
    project.dbt("clone", "--target", "copy", "--state", state, **INPUT)
    assert project.sql(KINDS("copy_profiling_codes")) == [("codes", "VIEW")]

    project.sql("update raw.members set amount = 7")
    project.dbt("build", "--target", "copy", **INPUT)
    assert project.sql("from main.totals, copy.totals") == [(5, 7)]
    assert project.sql(KINDS("copy_profiling_codes")) == [("codes", "BASE TABLE")]
    assert project.sql("select is_complete from copy.run_status") == [(True,)]
