"""Rules T2 and U4: least squares from the normal equations, so that no person's row is read here."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

# Terms are 0 or 1, or a score near 1, so one that the others do not determine keeps a sum of squares far above this.
MIN_SQUARES_LEFT = 1e-4
LEADING_TERMS = {"intercept": -2, "v28_score": -1}

SCHEMA = pa.schema(
    [("outcome", pa.string()), ("term", pa.string()), ("people", pa.int64()), ("coefficient", pa.float64())]
)


def model(dbt: Any, session: Any) -> Any:
    sums = dbt.ref("int_gem__cost_sums")
    coefficients = fit(sums.toPandas() if hasattr(sums, "toPandas") else sums.df())
    return session.createDataFrame(coefficients) if hasattr(session, "createDataFrame") else coefficients


def fit(sums: pd.DataFrame) -> pa.Table:
    """One row per outcome and term. A term that those before it determine has no coefficient."""
    if sums.empty:
        return SCHEMA.empty_table()
    together = sums.pivot(index="term", columns="other_term", values="product").fillna(0).astype(float)
    own = sums[sums["term"] == sums["other_term"]].set_index("term").sort_index()
    totals = own.filter(regex="^observed_").rename(columns=lambda name: name.removeprefix("observed_"))

    kept = independent_terms(together)
    solved = np.linalg.solve(together.loc[kept, kept], totals.loc[kept].to_numpy(float))
    coefficients = pd.DataFrame(solved.round(9), kept, totals.columns).reindex(own.index).assign(people=own["people"])
    rows = coefficients.reset_index().melt(["term", "people"], var_name="outcome", value_name="coefficient")
    return pa.Table.from_pandas(rows, SCHEMA, preserve_index=False).replace_schema_metadata()


def independent_terms(together: pd.DataFrame) -> list[str]:
    kept: list[str] = []
    for term in sorted(together.index, key=place_of):
        shared = together.loc[kept, term].to_numpy()
        explained = shared @ np.linalg.solve(together.loc[kept, kept], shared)
        if together.loc[term, term] - explained > MIN_SQUARES_LEFT:
            kept.append(term)
    return kept


def place_of(term: str) -> tuple[int, str]:
    """The intercept and the score come first, or else the age bands. Then the other flags, then HCCs by number."""
    if term.startswith("hcc_"):
        return int(term.removeprefix("hcc_")), term
    return LEADING_TERMS.get(term, 0), term
