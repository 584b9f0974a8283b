"""The twelve risk models of rule E13, on episodes whose true effects are known."""

import numpy as np
import pandas as pd
import pytest
from python_models import load_model
from statsmodels.regression.linear_model import OLS

refit = load_model("int_cad__refit_fits")

LISTS = {80: "include", 92: "include", 108: "include", 155: "include", 15: "test", 19: "test", 83: "exclude"}
GROUPS = pd.DataFrame(LISTS.items(), columns=["hcc", "workgroup_list"])
PREVALENCE = {80: 0.3, 92: 0.3, 108: 0.2, 155: 0.005, 15: 0.25, 19: 0.2, 83: 0.5}
MULTIPLIERS = {"intercept": 5000, "male": 0.9, "hcc_80": 2.2, "hcc_92": 2.0, "hcc_15": 1.8}
DOLLARS = {"intercept": 5000, "male": -500, "hcc_80": 7000, "hcc_92": 6000, "hcc_15": 5000}


def draw(count=2000, seed=0, truth="additive"):
    """Episodes with a true/false column for each term. HCCs 108, 155, 19 and 83 have no effect."""
    random = np.random.default_rng(seed)
    people = pd.DataFrame({f"hcc_{hcc}": random.random(count) < share for hcc, share in PREVALENCE.items()})
    people = people.assign(intercept=True, male=random.random(count) < 0.6, is_development=np.arange(count) % 4 < 3)
    if truth == "additive":
        cost = sum(people[term] * dollars for term, dollars in DOLLARS.items()) + random.uniform(-4000, 4000, count)
    else:
        mean = np.exp(sum(people[term] * np.log(factor) for term, factor in MULTIPLIERS.items()))
        cost = mean * random.gamma(8, 1 / 8, count)
    return people.assign(observed_cost=cost, person_id=[f"P{number:05}" for number in range(count)])


def fit_table(people):
    hccs = pd.concat(people.loc[people[f"hcc_{hcc}"], ["person_id"]].assign(hcc=hcc) for hcc in LISTS)
    return refit.refit(people.rename(columns={"male": "is_male"}), hccs, GROUPS)


def fit(people):
    """The models by number, and the estimates by number and term."""
    rows = fit_table(people).to_pandas()
    models = rows.drop_duplicates("model_number").set_index("model_number")
    return models, rows.dropna(subset="term").set_index(["model_number", "term"])


@pytest.mark.parametrize(("truth", "distribution"), [("additive", "normal"), ("multiplicative", "gamma")])
def test_the_choice_follows_the_truth(truth, distribution):
    for seed in range(3):
        models, _ = fit(draw(seed=seed, truth=truth))
        assert models.distribution[models.is_selected].tolist() == [distribution]


@pytest.mark.parametrize(
    ("truth", "distribution", "effects"),
    [("additive", "normal", pd.Series(DOLLARS)), ("multiplicative", "gamma", np.log(pd.Series(MULTIPLIERS)))],
)
def test_intervals_hold_the_true_effects_about_95_times_in_100(truth, distribution, effects):
    covered = []
    for seed in range(60):
        people = draw(500, seed, truth)
        found = refit.estimate(people[effects.index].astype(float), people.observed_cost.to_numpy(), distribution)
        covered += effects.between(found.ci_low, found.ci_high).tolist()
    print(f"{sum(covered)} of {len(covered)} intervals hold the true effect")
    assert 0.91 < np.mean(covered) < 0.985


def test_a_normal_model_is_least_squares_on_the_development_sample():
    people = draw()
    models, estimates = fit(people)
    terms = ["intercept", "male", "hcc_80", "hcc_92", "hcc_108"]
    development, validation = people[people.is_development], people[~people.is_development]
    design = development[terms].to_numpy(float)
    coefficients = np.linalg.lstsq(design, development.observed_cost)[0]
    errors = OLS(development.observed_cost.to_numpy(), design).fit(cov_type="HC3").bse

    assert estimates.loc[5].index.tolist() == terms
    assert estimates.loc[5].coefficient.tolist() == pytest.approx(coefficients)
    assert estimates.loc[5].standard_error.tolist() == pytest.approx(errors)
    residuals = validation.observed_cost - validation[terms].to_numpy(float) @ coefficients
    assert models.validation_mse[5] == pytest.approx((residuals**2).mean())


def test_gamma_errors_are_hc3_too():
    """A mean of 200 over four episodes: relative residuals of -0.5, -0.5, 0 and 1, each divided by 1 - 1/4."""
    found = refit.estimate(pd.DataFrame({"intercept": [1.0] * 4}), np.array([100.0, 100, 200, 400]), "gamma")
    assert found.standard_error.tolist() == pytest.approx([1.5**0.5 / 0.75 / 4])


def test_a_term_of_one_episode_takes_the_models_variance():
    """The others have a mean of 200 and a variance of 10,000; their HC3 variance of the mean is 5,000."""
    design = pd.DataFrame({"intercept": 1.0, "rare": [0.0, 0, 0, 1]})
    found = refit.estimate(design, np.array([100.0, 200, 300, 900]), "normal")
    assert found.standard_error.tolist() == pytest.approx([5000**0.5, 15000**0.5])


def test_each_model_takes_the_terms_of_the_published_table(monkeypatch):
    def with_set_p_values(design, cost, distribution):
        # HCC 92 loses its significance once the test HCCs join; HCC 108 sits exactly on the bar.
        p_values = {"male": 0.9, "hcc_92": 0.5 if "hcc_15" in design else 0.09, "hcc_108": 0.1, "hcc_19": 0.2}
        return pd.DataFrame({"coefficient": 0.0, "p_value": [p_values.get(term, 0) for term in design]}, design.columns)

    monkeypatch.setattr(refit, "estimate", with_set_p_values)
    models, estimates = fit(draw())
    stepwise = [{80, 92, 108}, {80, 92}, {80, 92, 15, 19}, {80, 92, 15}]
    all_at_once = [{80, 92, 108, 155, 15, 19}, {80, 155, 15}]
    for number, hccs in enumerate(stepwise * 2 + all_at_once * 2, start=1):
        assert set(estimates.loc[number].index) == {"intercept", "male", *(f"hcc_{hcc}" for hcc in hccs)}, number
    assert models.index[models.distribution == "gamma"].tolist() == [1, 2, 3, 4, 9, 10]


@pytest.mark.parametrize(("carriers", "is_taken"), [(4, True), (3, False)])
def test_prevalence_of_one_percent_is_counted_over_all_episodes(carriers, is_taken):
    people = draw(400)
    people["hcc_155"] = people.index.isin([0, 3, 7, 11][:carriers])  # only the first is in development
    assert ("hcc_155" in fit(people)[1].loc[5].index) == is_taken


@pytest.mark.parametrize(
    ("candidates", "winner"),
    [
        ([("gamma", 3, 100), ("normal", 5, 101)], 2),
        ([("gamma", 5, 100), ("normal", 3, 101.01)], 1),
        ([("normal", 5, 100), ("normal", 4, 100.9), ("normal", 3, 101.5)], 2),
        ([("normal", 3, 100.5), ("normal", 3, 100), ("normal", 3, 100)], 2),
    ],
)
def test_within_one_percent_normal_wins_then_fewer_terms(candidates, winner):
    fits = [
        refit.Candidate(number, distribution, "", refit.Fit("fitted", None, pd.DataFrame(index=range(terms)), error))
        for number, (distribution, terms, error) in enumerate(candidates, start=1)
    ]
    assert refit.choose(fits) == winner


def test_constant_and_collinear_terms_are_left_out_and_named():
    people = draw().assign(male=True, hcc_155=False)
    people["hcc_108"] = ~people.hcc_80
    models, estimates = fit(people)
    assert models.status[11] == "fitted_with_omissions"
    assert models.reason[11] == (
        "Left out as constant in the development sample: male, hcc_155. "
        "Left out as collinear with earlier terms in the development sample: hcc_108."
    )
    assert estimates.loc[11].index.tolist() == ["intercept", "hcc_15", "hcc_19", "hcc_80", "hcc_92"]


@pytest.mark.parametrize(("count", "developed"), [(0, 0), (1, 1), (38, 29)])
def test_too_few_episodes_give_twelve_statuses_and_no_choice(count, developed):
    table = fit_table(draw(count))
    rows = table.to_pylist()
    assert table.schema == refit.SCHEMA
    assert [row["model_number"] for row in rows] == list(range(1, 13))
    assert {(row["is_selected"], row["coefficient"], row["validation_mse"]) for row in rows} == {(False, None, None)}
    assert rows[0]["status"] == "too_few_episodes"
    assert rows[0]["reason"] == f"The fit needs 30 development episodes and has {developed}."
    assert rows[3]["status"] == "earlier_step_failed"
    assert rows[3]["reason"] == "It builds on model 1, which did not fit. " + rows[0]["reason"]


def test_each_term_needs_five_episodes():
    people = draw(48)
    people["hcc_155"] = people.index < 2
    models, _ = fit(people)
    assert models.status[5] == "fitted"
    assert models.reason[11] == "The fit needs 40 development episodes and has 36."


def test_equal_costs_give_a_status():
    models, estimates = fit(draw(200).assign(observed_cost=900.0))
    assert set(models.status[[1, 5, 9, 11]]) == {"no_variation"}
    assert estimates.empty


def test_a_model_that_does_not_converge_is_never_chosen(monkeypatch):
    monkeypatch.setattr(refit, "MAX_ITERATIONS", 3)
    models, _ = fit(draw(truth="multiplicative"))
    assert models.status[1] == "not_converged"
    assert models.distribution[models.is_selected].tolist() == ["normal"]


def test_row_order_changes_nothing():
    people = draw(400)
    assert fit_table(people.sample(frac=1, random_state=0)).equals(fit_table(people))
