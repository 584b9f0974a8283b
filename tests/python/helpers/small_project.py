"""Our macros and dbt_project.yml around a few tiny models, so that a test of the hooks takes seconds."""

import shutil

import duckdb
import yaml
from support import ROOT, dbt

NAME = "physician_profiling"
CONTRACTS = {
    "models": [
        {
            "name": "run_parameters",
            "columns": [{"name": "name", "data_type": "string"}, {"name": "value", "data_type": "string"}],
        },
        {
            "name": "totals",
            "description": "The group's total.",
            "columns": [{"name": "total", "data_type": "int", "description": "It's in dollars."}],
        },
    ],
    "seeds": [{"name": "codes", "config": {"column_types": {"code": "string", "days": "int"}}}],
}
PACKAGE = {
    "macros/run/print_digest.sql": "{% macro print_digest() %}{% endmacro %}",
    "models/_models.yml": CONTRACTS,
    "models/staging/input/stg_profiling__input_files.sql": (
        "select amount from {{ warehouse_inputs().get('eligibility', {}).relation }}"
    ),
    "models/intermediate/fitted.py": "def model(dbt, session):\n    return dbt.ref('stg_profiling__input_files')",
    "models/marts/totals.sql": "select cast(sum(amount) as int) as total from {{ ref('fitted') }}",
    "models/marts/run_parameters.sql": (
        "from {{ ref('int_settings__input') }} union all from {{ ref('int_settings__periods') }}"
    ),
    "seeds/codes.csv": 'days,code\n3,0450\n,"a,""b"""\n',
}
HOST = {
    "models/members.sql": "from raw.members",
    "models/own.sql": "from raw.own",
}


def write_files(folder, files):
    """Each content is text, or data to write as YAML."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content if isinstance(content, str) else yaml.dump(content))


class SmallProject:
    """The package alone, as in a checkout. Its mart `totals` sums the table raw.members.

    Most of a command's time goes to parsing, which dbt repeats only when the settings or the variables change. So tests
    share a project, and reset it.
    """

    def __init__(self, folder, package=None):
        self.folder = folder
        self.package = package or folder
        output = {"type": "duckdb", "path": str(folder / "profiling.duckdb")}
        profile = {"target": "main", "outputs": {"main": output, "copy": output | {"schema": "copy"}}}
        write_files(folder, {"profiles.yml": {NAME: profile, "host": profile}})

    def reset(self):
        """Back to the first files, with nothing built."""
        shutil.rmtree(self.package / "models", ignore_errors=True)
        copied = [ROOT / "dbt_project.yml", *ROOT.glob("macros/**/*.sql"), *ROOT.glob("models/settings/**/*.sql")]
        write_files(self.package, {path.relative_to(ROOT): path.read_text() for path in copied})
        write_files(self.package, PACKAGE)
        (self.folder / "profiling.duckdb").unlink(missing_ok=True)
        self.sql("create schema raw; create table raw.members as select 5 as amount")
        return self

    def dbt(self, *arguments, check=True, **variables):
        (self.folder / "logs" / "dbt.log").unlink(missing_ok=True)
        places = ["--project-dir", self.folder, "--profiles-dir", self.folder]
        return dbt(self.folder, *arguments, *places, check=check, keep_log=True, **variables)

    def log(self):
        """The last command's log, which has every query."""
        return (self.folder / "logs" / "dbt.log").read_text()

    def sql(self, statements):
        with duckdb.connect(self.folder / "profiling.duckdb") as connection:
            return connection.execute(statements).fetchall()


class SmallHost(SmallProject):
    """A project with the package installed. Its model `own` fails until there is a table raw.own."""

    def __init__(self, folder, flags=None, **settings):
        super().__init__(folder, package=folder / "dbt_packages" / NAME)
        project = {"name": "host", "profile": "host", "flags": {"send_anonymous_usage_stats": False} | (flags or {})}
        write_files(folder, HOST | {"dbt_project.yml": project | settings})
