"""CAD section 6, rule E13: fits the twelve risk models and chooses one."""

import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

MIN_PREVALENCE_PERCENT = 1
MAX_P_VALUE = 0.1
SIMILAR_ERROR = 0.01
MIN_EPISODES = 30
MIN_EPISODES_PER_TERM = 5
MAX_ITERATIONS = 200
BASE_TERMS = ["intercept", "male"]

SCHEMA = pa.schema(
    [("model_number", pa.int32()), ("is_selected", pa.bool_()), ("validation_mse", pa.float64())]
    + [(name, pa.string()) for name in ("distribution", "specification", "status", "reason", "term")]
    + [(name, pa.float64()) for name in ("coefficient", "standard_error", "ci_low", "ci_high", "p_value")]
)


class Sample(NamedTuple):
    terms: pd.DataFrame  # one row per episode, one true/false column per term
    cost: np.ndarray
    is_development: np.ndarray


class Fit(NamedTuple):
    status: str
    reason: str | None
    estimates: pd.DataFrame | None = None  # indexed by term; None when the model did not fit
    validation_mse: float = np.nan


class Candidate(NamedTuple):
    number: int
    distribution: str
    specification: str
    fit: Fit


def model(dbt: Any, session: Any) -> Any:
    episodes = to_pandas(dbt.ref("int_cad__observed_costs"))
    split = to_pandas(dbt.ref("int_cad__risk_sample"))
    hccs = to_pandas(dbt.ref("int_cad__hccs"))
    hcc_groups = to_pandas(dbt.ref("cad__hcc_groups"))
    fits = refit(episodes.merge(split, on="person_id"), hccs, hcc_groups)
    return session.createDataFrame(fits) if hasattr(session, "createDataFrame") else fits


def to_pandas(relation: Any) -> pd.DataFrame:
    return relation.toPandas() if hasattr(relation, "toPandas") else relation.df()


def refit(episodes: pd.DataFrame, hccs: pd.DataFrame, hcc_groups: pd.DataFrame) -> pa.Table:
    """One row per model and estimated term. A model that did not fit has one row, with no term."""
    hcc_groups = hcc_groups.sort_values("hcc")
    sample = build_sample(episodes, hccs, hcc_groups["hcc"].tolist())
    lists = {f"hcc_{hcc}": name for hcc, name in zip(hcc_groups["hcc"], hcc_groups["workgroup_list"], strict=True)}
    candidates = fit_candidates(sample, lists)
    selected = choose(candidates)

    rows = []
    for number, distribution, specification, fit in candidates:
        shared = {
            "model_number": number,
            "distribution": distribution,
            "specification": specification,
            "status": fit.status,
            "reason": fit.reason,
            "is_selected": number == selected,
        }
        if fit.estimates is None:
            rows.append(shared)
        else:
            shared["validation_mse"] = fit.validation_mse
            rows += [shared | estimate for estimate in fit.estimates.reset_index(names="term").to_dict("records")]
    return pa.Table.from_pylist(rows, SCHEMA)


def build_sample(episodes: pd.DataFrame, hccs: pd.DataFrame, all_hccs: list[int]) -> Sample:
    episodes = episodes.sort_values("person_id")
    people = pd.Index(episodes["person_id"])
    rows = people.get_indexer(hccs["person_id"])
    everyone = np.arange(len(people))
    terms = {"intercept": np.ones(len(people), bool), "male": episodes["is_male"].to_numpy(bool)}
    terms |= {f"hcc_{hcc}": np.isin(everyone, rows[hccs["hcc"] == hcc]) for hcc in all_hccs}
    cost = episodes["observed_cost"].to_numpy(float)
    return Sample(pd.DataFrame(terms), cost, episodes["is_development"].to_numpy(bool))


def fit_candidates(sample: Sample, lists: dict[str, str]) -> list[Candidate]:
    """Table CADPR-RAI. `lists` gives each HCC term's workgroup list."""
    is_prevalent = 100 * sample.terms.sum() >= MIN_PREVALENCE_PERCENT * len(sample.cost)
    included = [term for term in lists if lists[term] == "include" and is_prevalent[term]]
    tested = [term for term in lists if lists[term] == "test" and is_prevalent[term]]
    every = [term for term in lists if lists[term] != "exclude"]

    # Each step: its name, and its HCC terms given the p-values of the step before.
    stepwise: dict[str, Callable[[pd.Series], list[str]]] = {
        "Included HCCs": lambda _: included,
        "Included HCCs, reduced": lambda p: [term for term in p.index if p[term] < MAX_P_VALUE],
        "Included HCCs, reduced, and test HCCs": lambda p: [*p.index, *tested],
        "Included and test HCCs, both reduced": lambda p: [t for t in p.index if t in included or p[t] < MAX_P_VALUE],
    }
    all_at_once: dict[str, Callable[[pd.Series], list[str]]] = {
        "All HCCs": lambda _: every,
        "All HCCs, reduced": lambda p: [term for term in p.index if p[term] < MAX_P_VALUE],
    }

    candidates: list[Candidate] = []
    for steps in (stepwise, all_at_once):
        for distribution in ("gamma", "normal"):
            p_values, failure = pd.Series(), None
            for specification, hcc_terms in steps.items():
                number = len(candidates) + 1
                fit = failure or fit_model(sample, BASE_TERMS + hcc_terms(p_values), distribution)
                candidates.append(Candidate(number, distribution, specification, fit))
                if fit.estimates is not None:
                    p_values = fit.estimates["p_value"].drop(BASE_TERMS, errors="ignore")
                elif failure is None:
                    failure = Fit(
                        "earlier_step_failed", f"It builds on model {number}, which did not fit. {fit.reason}"
                    )
    return candidates


def fit_model(sample: Sample, terms: list[str], distribution: str) -> Fit:
    design, cost = sample.terms.loc[sample.is_development, terms], sample.cost[sample.is_development]
    constant, collinear = find_inestimable(design)
    terms = [term for term in terms if term not in constant + collinear]

    needed = max(MIN_EPISODES, MIN_EPISODES_PER_TERM * len(terms))
    if len(cost) < needed:
        return Fit("too_few_episodes", f"The fit needs {needed} development episodes and has {len(cost)}.")
    estimates = estimate(design[terms].astype(float), cost, distribution)
    if isinstance(estimates, Fit):
        return estimates

    linear = sample.terms.loc[~sample.is_development, terms].to_numpy(float) @ estimates["coefficient"].to_numpy()
    errors = sample.cost[~sample.is_development] - (np.exp(linear) if distribution == "gamma" else linear)
    omissions = [
        f"Left out as {cause} in the development sample: {', '.join(omitted)}."
        for cause, omitted in (("constant", constant), ("collinear with earlier terms", collinear))
        if omitted
    ]
    status = "fitted_with_omissions" if omissions else "fitted"
    return Fit(status, " ".join(omissions) or None, estimates, float(np.mean(errors**2)))


def find_inestimable(design: pd.DataFrame) -> tuple[list[str], list[str]]:
    """The terms that never vary, and those that the terms before them determine. The intercept comes first."""
    values = design.to_numpy(float)
    products = values.T @ values
    kept, constant, collinear = [0], [], []
    for column, term in enumerate(design.columns[1:], start=1):
        trial = [*kept, column]
        if products[column, column] in (0, len(design)):
            constant.append(term)
        elif np.linalg.matrix_rank(products[np.ix_(trial, trial)], hermitian=True) < len(trial):
            collinear.append(term)
        else:
            kept = trial
    return constant, collinear


def estimate(design: pd.DataFrame, cost: np.ndarray, distribution: str) -> pd.DataFrame | Fit:
    """Each term's estimate with its robust Wald test and 95% interval, or the reason why there are none."""
    from scipy.stats import norm
    from statsmodels.genmod import families
    from statsmodels.genmod.generalized_linear_model import GLM

    family = families.Gamma(families.links.Log()) if distribution == "gamma" else families.Gaussian()
    linked = family.link(cost)
    if np.allclose(design @ np.linalg.lstsq(design, linked)[0], linked, rtol=1e-9):
        return Fit("no_variation", "The terms give every development cost exactly, so none can be tested.")
    try:
        # What statsmodels would warn of is checked below, and becomes a status.
        with warnings.catch_warnings(action="ignore"):
            result = GLM(cost, design, family).fit(maxiter=MAX_ITERATIONS, tol_criterion="params", rtol=1e-8)
    except (ValueError, np.linalg.LinAlgError) as error:
        return Fit("not_converged", f"The fit broke down: {error}")
    if not result.converged:
        return Fit("not_converged", f"The estimates had not settled after {MAX_ITERATIONS} iterations.")
    # Relative to the mean under the log link, where the gamma's weights are all 1.
    residuals = (cost - result.mu) / (result.mu if distribution == "gamma" else 1)
    errors = robust_errors(design.to_numpy(), np.asarray(residuals))
    margin = norm.ppf(0.975) * errors
    return pd.DataFrame(
        {
            "coefficient": result.params,
            "standard_error": errors,
            "ci_low": result.params - margin,
            "ci_high": result.params + margin,
            "p_value": 2 * norm.sf(np.abs(result.params / errors)),
        }
    )


def robust_errors(design: np.ndarray, residuals: np.ndarray) -> np.ndarray:
    """HC3 standard errors. Asked for them, statsmodels' GLM silently gives HC0."""
    influence = np.linalg.pinv(design)
    slack = 1 - np.einsum("ij,ji->i", design, influence)
    # The only episode with some term is fitted exactly and shows no variance of its own, so it takes the model's.
    is_exact = slack < 1e-8
    variances = (residuals / np.where(is_exact, 1, slack)) ** 2
    variances[is_exact] = residuals @ residuals / (len(residuals) - design.shape[1])
    return np.sqrt(influence**2 @ variances)


def choose(candidates: list[Candidate]) -> int | None:
    """The lowest validation error; within 1% of it, normal before gamma, then fewer terms."""
    fitted = [
        (distribution != "normal", len(fit.estimates), fit.validation_mse, number)
        for number, distribution, _, fit in candidates
        if fit.estimates is not None
    ]
    if not fitted:
        return None
    limit = (1 + SIMILAR_ERROR) * min(error for _, _, error, _ in fitted)
    return min(preference for preference in fitted if preference[2] <= limit)[-1]
