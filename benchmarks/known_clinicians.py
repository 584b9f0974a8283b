"""Builds generated claims, and holds the clinicians' results against the effects that they were drawn from.

`python benchmarks/known_clinicians.py`. Practices never differ here, so that every true effect is a clinician's own.
"""

import argparse
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from building import build

from physician_profiling.generator import Options, generate

RATED = ["higher", "lower", "no_different", "cannot_tell"]
FLAGGED = ["higher", "lower"]
# A costly clinician orders more tests, which would be a difference in quality too. So each is tried on its own.
SPREADS = {"No clinician differs": (0, 0), "Quality differs": (0.4, 0), "Cost differs": (0, 0.15)}


def panels_of(options: Options) -> tuple[pd.DataFrame, int]:
    """gem_clinician_scorecards with the true effects, and the number of primary care patients."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        truth = generate(options, folder / "input").truth
        with build(folder, ["gem_clinician_scorecards", "gem_attributions"], {"cad_enabled": False}) as database:
            panels = database.table("gem_clinician_scorecards").df()
            patients = len(database.table("gem_attributions").filter("specialty = 'primary_care'"))
    clinicians = panels["provider_id"].where(panels["specialty"] == "primary_care")
    quality, cost = clinicians.map(truth.clinician_quality_effects), clinicians.map(truth.clinician_cost_factors)
    # An effect is relative to the peers', each of whom weighs as much as their reliability.
    quality -= _weighted_mean(quality, panels["quality_reliability"])
    cost = cost / _weighted_mean(cost, panels["cost_reliability"]) - 1
    return panels.assign(quality_truth=quality, cost_truth=cost), patients


def _weighted_mean(values: pd.Series, weights: pd.Series) -> float:
    is_known = values.notna() & weights.notna()
    return float(np.average(values[is_known], weights=weights[is_known]))


def describe(panels: pd.DataFrame, measure: str, differs: bool) -> str:
    rated = panels[panels[f"{measure}_conclusion"].isin(RATED)]
    conclusion = rated[f"{measure}_conclusion"]
    line = (
        f"{measure}: {len(rated)} rated, {conclusion.isin(FLAGGED).sum()} flagged "
        f"({conclusion.isin(FLAGGED).mean():.1%}), cannot tell for {(conclusion == 'cannot_tell').mean():.0%}"
    )
    if not differs:
        return line
    known = rated.dropna(subset=f"{measure}_truth")
    truth, conclusion = known[f"{measure}_truth"], known[f"{measure}_conclusion"]
    is_flagged, is_far = conclusion.isin(FLAGGED), truth.abs() > truth.std()
    is_wrong = is_flagged & ((truth > 0) != (conclusion == "higher"))
    line += (
        f"; among {len(known)} in primary care, correlation {known[f'{measure}_gap'].corr(truth):.2f}, "
        f"{is_wrong.sum()} of {is_flagged.sum()} flagged on the wrong side, "
        f"{(is_flagged & is_far).sum()} of the {is_far.sum()} beyond one standard deviation flagged"
    )
    # The effect on quality is in log odds, which is not the scale of its gap.
    if measure == "cost":
        line += f", intervals cover {truth.between(known['cost_gap_low'], known['cost_gap_high']).mean():.1%}"
    return line


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=2_000_000)
    parser.add_argument("--seeds", type=int, default=3, help="how many populations to pool")
    given = parser.parse_args()
    for title, (quality_spread, cost_spread) in SPREADS.items():
        populations = [
            panels_of(
                Options(
                    given.lines,
                    seed,
                    physician_spread=0,
                    quality_spread=0,
                    cost_spread=0,
                    clinician_quality_spread=quality_spread,
                    clinician_cost_spread=cost_spread,
                )
            )
            for seed in range(given.seeds)
        ]
        panels = pd.concat((panels for panels, _ in populations), ignore_index=True)
        is_covered = (panels["specialty"] == "primary_care") & panels["quality_conclusion"].isin(RATED)
        share = panels.loc[is_covered, "patients"].sum() / sum(patients for _, patients in populations)
        print(f"{title}. {share:.1%} of primary care patients have a clinician who is rated on quality.")
        print(f"  {describe(panels, 'quality', quality_spread > 0)}")
        print(f"  {describe(panels, 'cost', cost_spread > 0)}", flush=True)


if __name__ == "__main__":
    main()
