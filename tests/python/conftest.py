"""Builds that several test files read. Each is made once, however many pytest workers there are."""

import json
import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from monthly import build_monthly
from support import PARSED_PROJECT, Run, build, dbt, start_dbt

from physician_profiling.generator import Options, generate


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """built_once(name, make): the Run that make(folder) gives. Treat its database as read-only."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def get(name, make):
        folder = shared / name
        output = folder / "output.txt"
        with FileLock(shared / f"{name}.lock"):
            if not output.exists():
                output.write_text(make(folder).output)
        return Run(folder / "profiling.duckdb", 0, output.read_text())

    return get


@pytest.fixture(scope="session", autouse=True)
def parsed_project(built_once):
    def path():
        run = built_once("parsed", lambda folder: dbt(folder, "parse"))
        return run.database.with_name("target") / "partial_parse.msgpack"

    PARSED_PROJECT.append(path)
    return path


@pytest.fixture(scope="session")
def manifest(parsed_project):
    return json.loads(parsed_project().with_name("manifest.json").read_text())


@pytest.fixture(scope="session")
def sample_run(built_once):
    """Plain `dbt build`: the bundled sample, with every data test."""
    if "PROFILING_TEST_SAMPLE_DB" in os.environ:
        return Run(Path(os.environ["PROFILING_TEST_SAMPLE_DB"]), 0, "")

    def make(folder):
        process = start_dbt(folder, "build")
        output, _ = process.communicate()
        assert process.returncode == 0, output[-6000:]
        assert not list(folder.glob("*.wal")), "The database file alone must hold the results."
        return Run(folder / "profiling.duckdb", 0, output)

    return built_once("sample", make)


@pytest.fixture(scope="session")
def monthly_run(built_once):
    """Three periods of the sample's claims, with a supplied list. Its input is in `input`, beside the database."""
    if "PROFILING_TEST_MONTHLY_DB" in os.environ:
        return Run(Path(os.environ["PROFILING_TEST_MONTHLY_DB"]), 0, "")
    return built_once("monthly", build_monthly)


@pytest.fixture(scope="session")
def current_run(built_once):
    """Generated claims of today, under `gem_rules: current`. Its input is in `input`, beside the database."""
    if "PROFILING_TEST_CURRENT_DB" in os.environ:
        return Run(Path(os.environ["PROFILING_TEST_CURRENT_DB"]), 0, "")

    def make(folder):
        generate(Options(lines=200_000, seed=1, era="icd10", start_year=2023), folder / "input")
        return build(folder, input_dir=folder / "input", gem_rules="current")

    return built_once("current", make)


@pytest.fixture
def earlier(tmp_path, sample_run):
    """A copy of the sample's database, where the next run will find it."""
    return Run(shutil.copy(sample_run.database, tmp_path / "profiling.duckdb"), 0, "")


@pytest.fixture
def page():
    """A tab of headless Chromium."""
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("there is no chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium).new_page()
