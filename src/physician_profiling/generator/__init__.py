"""Synthetic Medicare-like claims with known effects on cost and quality. See docs/reference/generator.md.

The generator writes three calendar years of claims in the standard layout. Every person, provider and tax
identification number (TIN) is invented. The rates, fees and code choices are model-labelled and are not calibrated to
any data set, so use the claims to test and benchmark, and never to estimate.

    from physician_profiling.generator import Options, generate

    result = generate(Options(lines=2_000_000, seed=1, revascularized=0.5), "claims")
    result.truth.coefficients["hcc_80"]

With the build's default variables, the last year is the measurement year for group attribution. The middle year is the
identification period for coronary artery disease (CAD) episodes, and every episode ends inside the data.

Each module's docstring says what it simulates. Start with `options` for the settings and the bundled sample, `output`
for the files, and `truth` for the known effects and how to check an estimate against them.
"""

from physician_profiling.generator.options import SAMPLE, Options
from physician_profiling.generator.output import Result, generate
from physician_profiling.generator.truth import Truth

__all__ = ["SAMPLE", "Options", "Result", "Truth", "generate"]
