"""Builds generated claims, and holds the groups' quality results against the effects they were drawn from.

`python benchmarks/known_quality.py`, and with `--quality-spread 0` for groups that do not differ.
"""

import argparse
import tempfile
from pathlib import Path

import pandas as pd
from building import build

from physician_profiling.generator import Options, Truth, generate

MARTS = ["gem_group_rates", "gem_group_composites", "gem_group_costs"]


def describe(name: str, results: pd.DataFrame, figure: str | None) -> None:
    rated = results[results["verdict"].isin(["higher", "lower", "no_different"])]
    flagged = rated[rated["verdict"] != "no_different"]
    line = f"{name}: {len(rated)} rated, {len(flagged)} flagged ({len(flagged) / max(len(rated), 1):.1%})"
    known = rated.dropna(subset="effect")
    if figure and known["effect"].std() > 0:
        is_above = flagged["effect"].dropna() > known["effect"].mean()
        wrong = (is_above != (flagged.loc[is_above.index, "verdict"] == "higher")).sum()
        line += f"; among {len(known)} primary care groups, correlation {known[figure].corr(known['effect']):.2f}"
        line += f", {wrong} of {len(is_above)} flagged on the wrong side"
        far = known[(known["effect"] - known["effect"].mean()).abs() > known["effect"].std()]
        line += f", {(far['verdict'] != 'no_different').sum()} of the {len(far)} beyond one standard deviation flagged"
    print(line)


def with_effects(groups: pd.DataFrame, truth: Truth) -> pd.DataFrame:
    return groups.assign(effect=groups["tin"].map(truth.quality_effects))


def results_of(options: Options) -> list[pd.DataFrame]:
    """Each of MARTS, with the group's true tendency to give recommended care."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        truth = generate(options, folder / "input").truth
        with build(folder, MARTS, {"cad_enabled": False}) as database:
            return [with_effects(database.table(mart).df(), truth) for mart in MARTS]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=2_000_000)
    parser.add_argument("--seed", type=int, default=0, help="the first population's")
    parser.add_argument("--seeds", type=int, default=5, help="how many populations to pool")
    parser.add_argument("--quality-spread", type=float, default=0.4)
    given = parser.parse_args()
    # A costly practice orders more tests, which would be a difference in quality that the truth does not state.
    populations = [
        results_of(Options(given.lines, seed, quality_spread=given.quality_spread, cost_spread=0, physician_spread=0))
        for seed in range(given.seed, given.seed + given.seeds)
    ]
    rates, composites, costs = (pd.concat(tables, ignore_index=True) for tables in zip(*populations, strict=True))
    for measure_id, results in rates.groupby("measure_id"):
        describe(f"Measure {measure_id}", results, "gap")
    describe("All rates", rates, "gap")
    describe("Composite", composites, "gap")
    describe("Total cost", costs, None)


if __name__ == "__main__":
    main()
