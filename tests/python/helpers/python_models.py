"""Imports a dbt Python model by its name, so that its functions can be tested without dbt."""

import importlib.util

from support import ROOT


def load_model(name):
    (path,) = (ROOT / "models").rglob(f"{name}.py")
    spec = importlib.util.spec_from_file_location(name, path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
