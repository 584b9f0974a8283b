"""Builds generated claims, and holds the refit and the provider ratings against the effects they were drawn from.

`python benchmarks/known_effects.py --effects multiplicative`, or `additive`.
"""

import argparse
import tempfile
from pathlib import Path

import duckdb
import pandas as pd
from building import build

from physician_profiling.generator import Options, Truth, generate


def build_refit(folder: Path, options: Options) -> duckdb.DuckDBPyConnection:
    variables: dict[str, object] = {
        "gem_enabled": False,
        "cad_identification_start": f"{options.first_year + 1}-01-01",
        "cad_risk_model": "refit",
        # The known effects are on total cost, and winsorizing would pull them toward zero.
        "cad_winsorize": [0, 1],
    }
    marts = ["cad_episodes", "cad_attributions", "cad_provider_reliability", "cad_risk_models", "cad_risk_coefficients"]
    return build(folder, marts, variables)


def report_refit(database: duckdb.DuckDBPyConnection, truth: Truth) -> None:
    print(database.sql("select model_number, distribution, terms from cad_risk_models where is_selected").df())
    print(database.sql("select distribution, min(validation_mse) as lowest_mse from cad_risk_models group by 1").df())

    # Models 9 and 11 take every HCC, so that no effect is missed or kept by its own significance.
    number = 9 if truth.link == "log" else 11
    terms = database.table("cad_risk_coefficients").df().query(f"model_number == {number}").set_index("term")
    terms["truth"] = pd.Series(truth.coefficients).reindex(terms.index, fill_value=0)
    terms["is_covered"] = terms["truth"].between(terms["ci_low"], terms["ci_high"])
    print(terms[["truth", "coefficient", "ci_low", "ci_high", "is_covered"]].round(3))
    print(f"Model {number}: {terms['is_covered'].sum()} of {len(terms)} intervals hold the true effect.")


def report_ratings(database: duckdb.DuckDBPyConnection, true_episodes: pd.DataFrame) -> None:
    """A provider's true O/E is the true mean cost of their episodes over its expected cost."""
    pairs = database.sql("from cad_attributions inner join cad_episodes using (person_id) where expected_cost > 0").df()
    pairs = pairs.merge(true_episodes[["person_id", "mean_cost"]], on="person_id")
    totals = pairs.groupby("provider_id")[["mean_cost", "expected_cost"]].sum()
    ratings = database.table("cad_provider_reliability").df().set_index("provider_id")
    ratings = ratings.assign(truth=totals["mean_cost"] / totals["expected_cost"]).dropna(
        subset=["truth", "reliability"]
    )

    for name, rated in (("All", ratings), ("With a verdict", ratings[ratings["verdict"] != "too_few_episodes"])):
        coverage = rated["truth"].between(rated["shrunken_ci_low"], rated["shrunken_ci_high"]).mean()
        raw, shrunken = (
            ((rated[column] - rated["truth"]) ** 2).mean() ** 0.5
            for column in ("observed_to_expected", "shrunken_ratio")
        )
        print(f"{name}: {len(rated)} providers, coverage {coverage:.3f}, RMSE {raw:.3f} raw, {shrunken:.3f} shrunken")
    print(pd.crosstab(ratings["verdict"], (ratings["truth"] > ratings["specialty_ratio"]).rename("truly higher")))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--effects", choices=["multiplicative", "additive"], default="multiplicative")
    parser.add_argument("--lines", type=int, default=2_000_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--comorbidity-strength", type=float, default=1)
    options = Options(**vars(parser.parse_args()), revascularized=1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        truth = generate(options, folder / "input").truth
        true_episodes = pd.read_json(folder / "input/.truth/episodes.json", dtype={"person_id": str})
        with build_refit(folder, options) as database:
            print(f"{len(database.table('cad_episodes')):,} episodes")
            report_refit(database, truth)
            report_ratings(database, true_episodes)


if __name__ == "__main__":
    main()
