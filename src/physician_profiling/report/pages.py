"""A page that is yet to be rendered."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Page:
    path: str
    template: str
    data: Mapping[str, object]
