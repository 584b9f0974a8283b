"""dbt-spark in session mode, plus Python models, quick seeds and listing the input folder."""

import os
import threading
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow as pa
from dbt.adapters.base import AdapterPlugin, PythonJobHelper, available
from dbt_common.exceptions import DbtRuntimeError

from physician_profiling.errors import UserError
from physician_profiling.project import project_dir
from physician_profiling.spark.input_folder import find_patient_lists, find_tables, protect_warehouse


class MissingExtraError(DbtRuntimeError, ImportError):
    """Also an ImportError, so that `dbt --version`, which imports every adapter, passes over this one."""


try:
    from dbt.adapters.spark import SparkAdapter, SparkConnectionManager, SparkCredentials
    from pyspark.sql import SparkSession
except ModuleNotFoundError as error:
    raise MissingExtraError('The spark target needs its extra: pip install "physician_profiling[spark]"') from error

ADAPTER_TYPE = "profilingspark"

# Printed at every conversion. tests/spark compares all that passes through pandas with DuckDB's results.
warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")


@dataclass
class Credentials(SparkCredentials):
    def __post_init__(self) -> None:
        super().__post_init__()
        if self.method != "session":
            raise DbtRuntimeError(f"A profile of type {ADAPTER_TYPE} needs method: session.")
        self.server_side_parameters |= {
            # dbt-spark turns this off, which makes an overflow or a bad cast a silent null.
            "spark.sql.ansi.enabled": "true",
            # Otherwise a folder is read with the columns of just one of its files.
            "spark.sql.parquet.mergeSchema": "true",
            "spark.sql.variable.substitute": "false",
            # Spark 4.3 cannot send some unions to its executors once it has compiled them into a stage.
            "spark.sql.codegen.wholeStage.union.enabled": "false",
        }
        if address := self.server_side_parameters.get("spark.driver.bindAddress"):
            # Spark picks a network address before it reads its settings, unless this is set.
            os.environ.setdefault("SPARK_LOCAL_IP", address)

    @property
    def type(self) -> str:
        return ADAPTER_TYPE


def open_session(credentials: Credentials) -> SparkSession:
    """The session that dbt-spark runs its SQL in."""
    return SparkSession.builder.enableHiveSupport().config(map=dict(credentials.server_side_parameters)).getOrCreate()


class SessionJob(PythonJobHelper):
    """Runs a compiled Python model in dbt's own process, which is the Spark driver."""

    def __init__(self, parsed_model: dict[str, Any], credential: Any) -> None:
        self.path = parsed_model["original_file_path"]
        self.credentials = credential

    def submit(self, compiled_code: str) -> None:
        code = compile(compiled_code.lstrip(), self.path, "exec")
        exec(code, {"__name__": __name__, "spark": open_session(self.credentials)})


class ConnectionManager(SparkConnectionManager):
    TYPE = ADAPTER_TYPE


class ProfilingSparkAdapter(SparkAdapter):
    """dbt works out the adapter type from this name too."""

    ConnectionManager = ConnectionManager

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._views: dict[tuple[str | None, ...], dict[str, dict[str, Any]]] = {}
        self._views_lock = threading.Lock()

    @property
    def default_python_submission_method(self) -> str:
        return "session"

    @property
    def python_submission_helpers(self) -> dict[str, type[PythonJobHelper]]:
        return {"session": SessionJob}

    @available
    def load_seed(self, relation: Any, seed: Any) -> None:
        """Sends the rows as Arrow. dbt-spark's INSERT statements are slow, and garble nulls and apostrophes."""
        texts = {
            name: pa.array([None if value is None else str(value) for value in column], pa.string())
            for name, column in seed.columns.items()
        }
        session = open_session(self.config.credentials)
        rows = session.createDataFrame(pa.table(texts))
        typed = [rows[field.name].cast(field.dataType) for field in session.table(str(relation)).schema]
        rows.select(typed).coalesce(1).write.insertInto(str(relation))

    @available
    def input_views(self, folder: str | None, layout: str, table_names: list[str]) -> dict[str, dict[str, Any]]:
        """{table: {label, relation}}: a temporary view of each table's Parquet, made once for each folder."""
        if layout not in ("auto", "standard"):
            raise DbtRuntimeError("Spark reads only the standard layout. Allowed for input_layout: auto, standard.")
        request = (folder, *table_names)
        with self._views_lock:
            if request not in self._views:
                session = open_session(self.config.credentials)
                try:
                    source = folder or str(project_dir() / "sample")
                    tables = find_tables(session, source, table_names)
                    protect_warehouse(session, source)
                except UserError as error:
                    raise DbtRuntimeError(str(error)) from None
                views = {}
                for name, table in tables.items():
                    relation = self.Relation.create(identifier=f"profiling_input_{name}").include(schema=False)
                    session.sql(f"create or replace temporary view {relation} as select * from {table['sql']}")
                    views[name] = {"label": table["name"], "relation": relation}
                self._views[request] = views
            return self._views[request]

    @available
    def patient_lists(self, folder: str | None) -> list[str]:
        """The names of the folder's entries that hold one."""
        return find_patient_lists(open_session(self.config.credentials), folder or str(project_dir() / "sample"))


Plugin = AdapterPlugin(
    adapter=ProfilingSparkAdapter,  # type: ignore[arg-type]
    credentials=Credentials,
    include_path=str(Path(__file__).parent),
    dependencies=["spark"],
    project_name="dbt_profilingspark",
)
