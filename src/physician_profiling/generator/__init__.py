"""Synthetic Medicare-like claims with known effects on cost and quality. See docs/reference/generator.md."""

from physician_profiling.generator.options import SAMPLE, Options
from physician_profiling.generator.output import Result, generate
from physician_profiling.generator.truth import Truth

__all__ = ["SAMPLE", "Options", "Result", "Truth", "generate"]
