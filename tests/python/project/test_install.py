"""The wheel and the dbt package, used from outside the checkout."""

import os
import re
import shutil
import site
import subprocess
import sys
import venv

import duckdb
import pytest
import yaml
from dbt_common.semver import versions_compatible
from small_project import write_files
from support import ROOT, Run, dbt, differing_marts

from physician_profiling.dbt_job import STAGES


def run(*command, cwd, check=True, **variables):
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PROFILING", "PYTHONPATH"))
    }
    process = subprocess.run(command, cwd=cwd, env=environment | variables, capture_output=True, text=True)
    assert not check or process.returncode == 0, (process.stdout + process.stderr)[-6000:]
    return process


@pytest.fixture
def repository(tmp_path):
    """A git repository of the working tree as it stands, uncommitted changes included."""
    copy = tmp_path / "repository"
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).stdout.splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    for step in (["init", "--initial-branch=main"], ["add", "."], ["commit", "--message=Copy"]):
        run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", *step, cwd=copy)
    return copy


def environment_without_us(folder):
    """A new environment with our dependencies. It skips their folder's .pth files, and so our editable install."""
    venv.create(folder)
    (packages,) = folder.glob("lib/python*/site-packages")
    (packages / "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    return folder / "bin"


def pip_install(bin_folder, requirement):
    options = ["--no-deps", "--no-build-isolation", "--ignore-installed"]
    run(bin_folder / "python", "-m", "pip", "install", *options, requirement, cwd=bin_folder)


def files_under(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


def test_the_installed_command_builds_the_sample_in_an_empty_folder(tmp_path, repository, sample_run):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=repository)
    from_wheel, from_git = (environment_without_us(tmp_path / name) for name in ("from_wheel", "from_git"))
    pip_install(from_wheel, *repository.glob("dist/*.whl"))
    pip_install(from_git, f"git+{repository.as_uri()}")
    packages = [
        next(folder.parent.glob("lib/*/site-packages/physician_profiling")) for folder in (from_wheel, from_git)
    ]
    assert files_under(packages[0]) == files_under(packages[1])

    work, home = tmp_path / "work", tmp_path / "home"
    work.mkdir()
    home.mkdir()
    installed = files_under(from_wheel.parent)
    output = run(from_wheel / "physician-profiling", "build", cwd=work, HOME=str(home), TMPDIR=str(home)).stdout

    assert f"{sample_run.value('select count(*) from cad_episodes'):,} episodes" in output
    assert "physician-profiling report --out" in output
    assert all(stage in output for stage in STAGES.values()) and len(output.splitlines()) < 40
    assert differing_marts(Run(work / "profiling.duckdb", 0, output), sample_run) == set()
    assert (files_under(from_wheel.parent), files_under(home)) == (installed, set())

    run(from_wheel / "physician-profiling", "report", "--out", "report", cwd=work)
    assert "Chest pain" in (work / "report/cad.html").read_text() and (work / "report/guide.html").is_file()

    for arguments, words in [
        (["build", "nowhere"], "nowhere is not a folder"),
        (["build", "--vars", "{cost_basis:paid}"], "a space after each colon"),
        (["build", str(home)], "medical_claim"),
    ]:
        mistake = run(from_git / "physician-profiling", *arguments, cwd=work, check=False)
        assert mistake.returncode == 1
        assert words in mistake.stderr
        assert "Traceback" not in mistake.stderr + mistake.stdout


HOST_MODELS = {
    "eligibility": "eligibility",
    "medical_claim": "stg_medical_claim",
    "pharmacy_claim": "pharmacy_claim",
    "provider": "provider",
    "person_crosswalk": "person_crosswalk",
    "medical_group": "medical_group",
}
HOST_SETTINGS = {"name": "host", "profile": "host", "flags": {"send_anonymous_usage_stats": False}}


def build_host(host, python, package, *arguments, **variables):
    """Builds a project that has the sample as models of its own, and some of our names for other things."""
    tables = {f"{table}_table": model for table, model in HOST_MODELS.items()}
    files = {
        "dbt_project.yml": HOST_SETTINGS | {"vars": {"physician_profiling": tables | variables}},
        "profiles.yml": {"host": {"target": "dev", "outputs": {"dev": {"type": "duckdb", "path": "host.duckdb"}}}},
        "packages.yml": {"packages": [package]},
        "macros/setting.sql": "{% macro setting(name) %}not ours{% endmacro %}",
        "models/input_quality.sql": "select 'the host''s own' as owner",
        "models/run_parameters.sql": "select 'the host''s own' as owner",
    } | {f"models/{model}.sql": f"from '{ROOT / 'sample' / table}.parquet'" for table, model in HOST_MODELS.items()}
    write_files(host, files)

    command = [python, "-c", "from dbt.cli.main import cli; cli()"]
    run(*command, "deps", cwd=host)
    output = run(*command, "build", *arguments, cwd=host).stdout
    return Run(host / "host.duckdb", 0, output)


def test_as_a_package_by_git_url_and_then_by_local_path_with_variables(tmp_path, repository, sample_run):
    folder, python = tmp_path / "host", environment_without_us(tmp_path / "environment") / "python"
    assert run(python, "-c", "import physician_profiling.cli", cwd=tmp_path, check=False).returncode != 0

    host = build_host(folder, python, {"git": repository.as_uri(), "revision": "main", "warn-unpinned": False})
    in_host = host.mart_rows("main_profiling")
    differing = {mart for mart, rows in sample_run.mart_rows().items() if in_host[mart] != rows}
    assert differing <= {"input_quality", "run_parameters"}
    assert host.rows("from main.input_quality") == [("the host's own",)]
    assert "doc.physician_profiling.__overview__" not in (folder / "target" / "manifest.json").read_text()
    own_tables = host.rows("select table_name from information_schema.tables where table_schema = 'main'")
    assert {name for (name,) in own_tables} == {*HOST_MODELS.values(), "input_quality", "run_parameters"}

    # All that these two variables can change.
    selection = ["--select", "int_settings__periods+"]
    variables = {"cad_enabled": False, "gem_measurement_year": 2006}
    host = build_host(folder, python, {"local": str(repository)}, *selection, **variables)
    assert host.value("select year(max(last_visit_date)) from main_profiling.gem_attribution_candidates") == 2006
    assert host.value("select count(*) from main_profiling.cad_candidates") == 0
    assert host.rows("select is_complete from main_profiling.run_status") == [(True,)]


def test_a_host_can_switch_the_package_off(tmp_path):
    off = {"physician_profiling": {"+enabled": False}}
    output = {"type": "duckdb", "path": str(tmp_path / "profiling.duckdb")}
    files = {
        "dbt_project.yml": HOST_SETTINGS | {"models": off, "seeds": off},
        "profiles.yml": {"host": {"target": "dev", "outputs": {"dev": output}}},
        "models/own.sql": "select 1 as x",
    }
    write_files(tmp_path, files)
    (tmp_path / "dbt_packages").mkdir()
    (tmp_path / "dbt_packages" / "physician_profiling").symlink_to(ROOT)

    host = dbt(tmp_path, "build", "--warn-error", "--project-dir", tmp_path, "--profiles-dir", tmp_path)
    with duckdb.connect(host.database) as connection:
        assert connection.sql("select table_name from information_schema.tables").fetchall() == [("own",)]


def test_a_host_may_have_dbt_1_11_or_1_12():
    required = yaml.safe_load((ROOT / "dbt_project.yml").read_text())["require-dbt-version"]
    versions = ["1.10.9", "1.11.0", "1.12.8", "1.13.0"]
    assert [version for version in versions if versions_compatible(*required, f"={version}")] == ["1.11.0", "1.12.8"]


def test_the_instructions_for_a_host_name_all_that_the_python_models_import():
    code = "\n".join(path.read_text() for path in ROOT.glob("models/**/*.py"))
    imported = set(re.findall(r"^\s*(?:import|from(?= [\w.]+ import)) (\w+)", code, re.MULTILINE))
    needed = imported - sys.stdlib_module_names
    assert "pandas" in needed
    instructions = (ROOT / "docs/reference/install.md").read_text().partition("## As a dbt package")[2].lower()
    assert [name for name in needed if name not in instructions] == []
