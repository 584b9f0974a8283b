"""Holds `gem_rules: current` against the truth of generated claims of today, and times it against `published`.

`python benchmarks/current_rules.py truth` and `python benchmarks/current_rules.py time`.
"""

import argparse
import tempfile
from dataclasses import replace
from pathlib import Path

import pandas as pd
from building import build
from known_quality import MARTS, describe, with_effects
from timing import NO_TESTS, Scenario, time_build

from physician_profiling.generator import Options, Truth, generate
from physician_profiling.project import project_dir

RULES = ["published", "current"]
NEW_MEASURES = [13, 14, 15]

PATIENTS = """
    select people.person_id, attributions.tin, truth.tin as true_tin
    from gem_beneficiaries as people
    join read_json(?, columns = {person_id: varchar, tin: varchar}) as truth using (person_id)
    left join (from gem_attributions where specialty = 'primary_care') as attributions using (person_id)
    where people.is_eligible
"""


def todays_claims(lines: int, seed: int) -> Options:
    return Options(lines, seed, era="icd10", start_year=2023)


def results_under(rules: str, marts: list[str], folder: Path, truth: Truth) -> dict[str, pd.DataFrame]:
    """The marts, and `patients`: the eligible people, with their primary care group and their true practice."""
    with build(
        folder, ["gem_beneficiaries", "gem_attributions", *marts], {"cad_enabled": False, "gem_rules": rules}
    ) as database:
        patients = database.execute(PATIENTS, [str(folder / "input/.truth/patients.json")]).df()
        results = {mart: with_effects(database.table(mart).df(), truth) for mart in marts}
    if "gem_group_costs" in results:
        results["gem_group_costs"]["kind"] = results["gem_group_costs"]["tin"].map(truth.practice_kinds)
    return results | {"patients": patients.assign(kind=patients["true_tin"].map(truth.practice_kinds))}


def pooled_results(
    populations: list[Options], marts_by_rules: dict[str, list[str]]
) -> dict[str, dict[str, pd.DataFrame]]:
    """By rules and by table, the rows of all the populations."""
    results: dict[str, list[dict[str, pd.DataFrame]]] = {rules: [] for rules in marts_by_rules}
    for options in populations:
        with tempfile.TemporaryDirectory() as name:
            truth = generate(options, Path(name) / "input").truth
            for rules, marts in marts_by_rules.items():
                results[rules].append(results_under(rules, marts, Path(name), truth))
    return {
        rules: {table: pd.concat([run[table] for run in runs], ignore_index=True) for table in runs[0]}
        for rules, runs in results.items()
    }


def print_attribution(rules: str, patients: pd.DataFrame) -> None:
    for kind, some in [("all", patients), *patients.groupby("kind")]:
        attributed, right = some["tin"].notna().sum(), (some["tin"] == some["true_tin"]).sum()
        shares = f"{attributed / len(some):.1%} | {right / len(some):.1%} | {right / max(attributed, 1):.1%}"
        print(f"| {rules} | {kind} | {len(some):,} | {shares} |")


def print_quality(results: dict[str, pd.DataFrame], measures: list[int]) -> None:
    rates = results["gem_group_rates"]
    for measure_id in measures:
        describe(f"Measure {measure_id}", rates[rates["measure_id"] == measure_id], "gap")
    describe("These measures together", rates[rates["measure_id"].isin(measures)], "gap")
    describe("Composite", results["gem_group_composites"], "gap")


def print_cost_by_kind(costs: pd.DataFrame) -> None:
    """Shows whether the way that a practice bills makes it look costly."""
    for kind, groups in costs[costs["specialty"] == "primary_care"].dropna(subset="peer_ratio").groupby("kind"):
        observed, of_peers = (
            (groups[ratio] * groups["patients"]).sum() for ratio in ("observed_to_expected", "peer_ratio")
        )
        describe(f"Total cost, {kind}, at {observed / of_peers:.2f} times its peers'", groups, None)


def compare_with_truth(given: argparse.Namespace) -> None:
    differing = [todays_claims(given.lines, seed) for seed in range(given.seed, given.seed + given.seeds)]
    results = pooled_results(differing, {"published": [], "current": MARTS})
    print("| Rules | True practice | Eligible | Attributed | To their practice | The same, of the attributed |")
    print("|---|---|--:|--:|--:|--:|")
    for rules in RULES:
        print_attribution(rules, results[rules]["patients"])
    print("\nWhen groups differ, under current:")
    print_quality(results["current"], given.measures)

    # By default practices still differ in how sick their patients are, which must not get them flagged.
    spreads = {"quality_spread": 0, "cost_spread": 0, "physician_spread": 0, "sickness_spread": given.sickness_spread}
    alike = [replace(options, **spreads) for options in differing]
    null_results = pooled_results(alike, {"current": MARTS})["current"]
    print("\nWhen groups do not differ, under current (at most 3% should be flagged):")
    print_quality(null_results, given.measures)
    describe("Total cost", null_results["gem_group_costs"], None)
    print_cost_by_kind(null_results["gem_group_costs"])


def compare_times(given: argparse.Namespace) -> None:
    seconds: dict[str, list[float]] = {rules: [] for rules in RULES}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        generate(todays_claims(given.lines, seed=1), folder / "input")
        # In turn, so that a slow spell of the machine falls on both alike.
        for rules in RULES * given.rounds:
            scenario = Scenario(NO_TESTS, {"gem_rules": rules})
            seconds[rules].append(time_build(project_dir(), folder / "input", scenario, folder).seconds)
    print("| Rules | Seconds | Times published |\n|---|--:|--:|")
    for rules in RULES:
        print(f"| {rules} | {min(seconds[rules]):.1f} | {min(seconds[rules]) / min(seconds['published']):.2f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True)
    truth = commands.add_parser("truth", help="attribution, known differences found, and false flags")
    truth.add_argument("--lines", type=int, default=3_000_000)
    truth.add_argument("--seed", type=int, default=0, help="the first population's")
    truth.add_argument("--seeds", type=int, default=1, help="how many populations to pool")
    truth.add_argument("--sickness-spread", type=float, default=0.2, help="when groups do not differ otherwise")
    truth.add_argument("--measures", type=int, nargs="+", default=NEW_MEASURES)
    truth.set_defaults(run=compare_with_truth)
    time = commands.add_parser("time", help="a whole build, without its tests, under each set of rules")
    time.add_argument("--lines", type=int, default=5_000_000)
    time.add_argument("--rounds", type=int, default=2, help="repeat both builds, and report the fastest of each")
    time.set_defaults(run=compare_times)
    given = parser.parse_args()
    given.run(given)


if __name__ == "__main__":
    main()
