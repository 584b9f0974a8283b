"""Installed in another project, the package leaves that project's commands and variables alone."""

import shutil

import pytest
from small_project import NAME, SmallHost, write_files

STATUS = "select is_complete, last_run from main_profiling.run_status"
OUR_TABLES = "select table_name from information_schema.tables where table_schema like '%profiling%'"
COMMENTS = """
    select tables.comment, columns.comment
    from duckdb_tables() as tables inner join duckdb_columns() as columns using (table_oid)
    where tables.schema_name = 'main_profiling' and tables.table_name = 'totals'
"""
# DuckDB has no grants, so the host records the ones that dbt would apply.
RECORD_GRANTS = """
    {% macro duckdb__apply_grants(relation, grant_config, should_revoke) %}
        {% do log('Granted on ' ~ relation.identifier, info=true) if grant_config %}
    {% endmacro %}
"""
# The results as dbt 1.12 gives them when every table is up to date.
AS_REUSED = """
    {% set reused = [] %}
    {% for result in results %}{% do reused.append({'node': result.node, 'status': 'reused'}) %}{% endfor %}
    {% set results = reused %}
"""


@pytest.fixture(scope="module")
def shared_host(tmp_path_factory):
    # Each model is asked for one thing, since any one of them hands the model to dbt's own materialization.
    grants = {"+grants": {"select": ["analyst"]}}
    models = {
        "intermediate": {"fitted": grants},
        "settings": {
            "int_settings__input": grants,
            "gem": {"+pre-hook": "create or replace table raw.before as select 1"},
            "cad": {"int_settings__risk": {"+post-hook": "delete from {{ this }}"}},
        },
        "marts": {"totals": {"+persist_docs": {"relation": True, "columns": True}}},
    }
    host = SmallHost(
        tmp_path_factory.mktemp("host"),
        # With this flag, a package's materializations would replace dbt's.
        flags={"require_explicit_package_overrides_for_builtin_materializations": False},
        models={NAME: models},
        vars={NAME: {"eligibility_table": "members"}},
    )
    write_files(host.folder, {"macros/grants.sql": RECORD_GRANTS})
    return host


@pytest.fixture
def host(shared_host):
    return shared_host.reset()


def test_grants_and_hooks_reach_sql_and_python_models(host):
    run = host.dbt("build", "--exclude", "own")
    assert "Granted on fitted" in run.output
    assert "Granted on int_settings__input" in run.output
    assert run.rows("from raw.before") == [(1,)]
    assert run.rows("from int_settings__risk") == []


def test_a_retry_goes_on_with_our_run_only_when_it_repeats_that_command(host, tmp_path):
    host.sql("alter table raw.members rename to late")
    host.dbt("build", "--select", "members", f"package:{NAME}", check=False)
    our_run = shutil.copytree(host.folder / "target", tmp_path / "our_run")

    host.dbt("run", "--select", "own", check=False)
    assert "run_status" not in host.log()
    host.sql("create table raw.own as select 1; alter table raw.late rename to members")
    host.dbt("retry")
    assert "as is_complete" not in host.log()
    assert host.sql(STATUS) == [(False, "failed")]

    host.dbt("retry", "--state", our_run)
    assert "as is_complete" in host.log()
    assert host.sql(STATUS) == [(True, "succeeded")]
    assert host.sql("from main_profiling.totals") == [(5,)]


def test_the_hosts_variables_are_passed_over_with_a_warning_and_valid_ones_are_used(tmp_path):
    hosts_own = {"managed_care": True, "input_dir": "/data", "drug_table": 3, "provider_table": "{{ ref('own') }}"}
    scoped = {"eligibility_table": "members", "denied_lines": "count", "medical_group_table": None}
    unscoped = hosts_own | {"cost_basis": "allowed", "medical_group_table": "groups"}
    host = SmallHost(tmp_path, vars=unscoped | {NAME: scoped}).reset()
    write_files(tmp_path, {"models/own.sql": "select {{ var('denied_lines', 0) }} as denied"})
    run = host.dbt("build", denied_lines=12)

    expected = {
        "managed_care": "exclude",
        "input_dir": None,
        "drug_table": None,
        "provider_table": None,
        "medical_group_table": None,
        "cost_basis": "allowed",
        "denied_lines": "count",
    }
    assert expected.items() <= dict(host.sql("from main_profiling.run_parameters")).items()
    assert host.sql("from own") == [(12,)]
    for name in [*hosts_own, "denied_lines"]:
        assert f"seems to be your project's own. {name} is " in run.output
    assert run.output.count("seems to be") == 5


def test_a_bad_value_meant_for_us_stops_our_models_but_not_the_hosts_nor_their_retry(tmp_path):
    scoped = {"managed_care": True, "eligibility_table": "a;b"}
    host = SmallHost(tmp_path, vars={"gem_payers": "some", NAME: scoped}).reset()
    run = host.dbt("build", check=False, cost_basis="alowed")
    assert run.returncode != 0
    for words in ('managed_care is "True"', 'eligibility_table is "a;b"', 'gem_payers is "some"', 'is "alowed"'):
        assert words in run.output.partition("Bad variables")[2]

    assert "raw.own" in host.dbt("run", "--select", "own", check=False, cost_basis="alowed").output
    host.sql("create table raw.own as select 1")
    host.dbt("retry", cost_basis="alowed")
    assert host.sql("from own") == [(1,)]
    assert host.sql(OUR_TABLES) == []


def test_a_failed_run_and_its_retry_keep_the_comments(host):
    host.sql("create table raw.own as select 1")
    write_files(host.package, {"models/intermediate/late.sql": "from {{ ref('totals') }}, raw.own"})
    host.dbt("build")
    described = [("The group's total.", "It's in dollars.")]

    host.sql("update raw.members set amount = 7; drop table raw.own")
    host.dbt("build", check=False)
    assert (host.sql("from main_profiling.totals"), host.sql(COMMENTS)) == ([(5,)], described)

    host.sql("create table raw.own as select 1")
    host.dbt("retry")
    assert (host.sql("from main_profiling.totals"), host.sql(COMMENTS)) == ([(7,)], described)


def test_a_reused_model_is_current(host):
    hook, opening = host.package / "macros" / "run" / "end_run.sql", "{% macro end_run(results) %}"
    assert opening in hook.read_text()
    hook.write_text(hook.read_text().replace(opening, opening + AS_REUSED))
    host.dbt("build", "--exclude", "own")
    assert host.sql(STATUS) == [(True, "succeeded")]
