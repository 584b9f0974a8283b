"""Runs dbt in a process of its own, forked from a server that has done once what every run would repeat.

On a few rows, most of a build is dbt's own work: imports, reading the parsed project, compiling Jinja and logging.
Nothing here changes the SQL that runs. The sample's build and the installation tests use dbt as it comes.
"""

import atexit
import functools
import gc
import hashlib
import importlib
import marshal
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

PRELOADED = [
    "dbt.cli.main",
    "dbt.adapters.duckdb",
    "dbt.task.build",
    "dbt_common.clients.agate_helper",
    "physician_profiling.inputs.plugin",
    "scipy.stats",
    "statsmodels.api",
]


def run_forked(arguments, directory, environment, parsed_project, output):
    """Runs `dbt ARGUMENTS`, writes what it prints to `output`, and gives the exit status."""
    server = _server()
    server.send((arguments, directory, environment, parsed_project, output))
    return server.recv()


@functools.cache
def _server():
    ours, theirs = multiprocessing.Pipe()
    # Spawned, because the tests' own process has DuckDB's threads, which a fork would lose.
    multiprocessing.get_context("spawn").Process(target=_serve, args=[theirs]).start()
    theirs.close()
    atexit.register(ours.close)
    return ours


def _serve(client):
    """Runs each request, until the tests' process ends or is killed."""
    gc.disable()
    for name in PRELOADED:
        importlib.import_module(name)
    with tempfile.TemporaryDirectory(prefix="dbt_templates_") as folder:
        _keep_compiled_templates(Path(folder))
        while True:
            try:
                request = client.recv()
            except EOFError:
                return
            client.send(_fork(*request))


def _keep_compiled_templates(folder):
    """dbt compiles each model and macro to Python anew in every run. This keeps the result under its source's hash."""
    from dbt_common.clients.jinja import MacroFuzzEnvironment

    compile_anew = MacroFuzzEnvironment.compile

    def compile_once(environment, source):
        path = folder / hashlib.sha256(f"{type(environment).__name__} {source}".encode()).hexdigest()
        if path.exists():
            return marshal.loads(path.read_bytes())
        code = compile_anew(environment, source)
        # Renamed into place, so that another of dbt's threads never reads half a file.
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as file:
            marshal.dump(code, file.file)
        os.replace(file.name, path)
        return code

    MacroFuzzEnvironment.compile = compile_once


def _fork(arguments, directory, environment, parsed_project, output):
    os.chdir(directory)
    os.environ.clear()
    os.environ.update(environment)
    manifest = _loaded(parsed_project) if parsed_project else None
    gc.freeze()
    process = multiprocessing.get_context("fork").Process(target=_invoke, args=(arguments, manifest, output))
    process.start()
    process.join()
    return process.exitcode


@functools.cache
def _loaded(parsed_project):
    from dbt.cli.main import dbtRunner
    from dbt.contracts.graph.manifest import Manifest
    from dbt.parser.manifest import extended_mashumuro_decoder

    def load():
        manifest = Manifest.from_msgpack(parsed_project.read_bytes(), decoder=extended_mashumuro_decoder)
        manifest.build_flat_graph()
        return manifest

    # dbt generates its validators on first use. This command uses them, and neither connects nor writes.
    listing = [
        "list",
        "--select",
        "run_parameters",
        "--no-write-json",
        "--log-level",
        "none",
        "--log-level-file",
        "none",
    ]
    dbtRunner(manifest=load()).invoke(listing)
    return load()


def _invoke(arguments, manifest, output):
    from dbt.adapters.duckdb import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    with output.open("w") as file:
        for stream in (1, 2):
            os.dup2(file.fileno(), stream)
    if os.environ.get("DBT_LOG_LEVEL_FILE") == "none":
        _drop_debug_events()
    # As the plugin sets it, but from the start.
    gc.set_threshold(100_000)
    gc.enable()
    outcome = dbtRunner(manifest=manifest).invoke(arguments)
    # A forked process skips the exit handler that would do this.
    DuckDBConnectionManager.close_all_connections()
    sys.exit(not outcome.success)


def _drop_debug_events():
    """dbt would make a message of each, about fifteen for a model, before it finds that no log wants it."""
    from dbt_common.events.event_manager import EventManager

    fire = EventManager.fire_event

    def fire_unless_debug(manager, e, level=None, **options):
        if (level or e.level_tag()) != "debug":
            fire(manager, e, level=level, **options)

    EventManager.fire_event = fire_unless_debug
