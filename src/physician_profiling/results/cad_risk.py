"""CAD's risk models: their terms, and how well the one in use predicts."""

from dataclasses import dataclass

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Model:
    distribution: str
    link_function: str


def refitted_model(marts: Marts, number: int) -> Model:
    (model,) = marts.read(Model, "from cad_risk_models where model_number = ?", number)
    return model


@dataclass(frozen=True)
class Term:
    term: str
    coefficient: float


def terms(marts: Marts, number: int) -> list[Term]:
    return marts.read(Term, "from cad_risk_coefficients where model_number = ?", number)


@dataclass(frozen=True)
class Fit:
    risk_model: str
    episodes: int
    observed_to_predicted: float | None
    r_squared: float | None


def fit(marts: Marts) -> Fit | None:
    return marts.read_one(Fit, "from cad_risk_evaluation where is_in_use and cohort = 'full'")


@dataclass(frozen=True)
class Decile:
    episodes: int
    predicted_mean: float
    observed_mean: float


def deciles(marts: Marts) -> list[Decile]:
    return marts.read(Decile, "from cad_risk_calibration where is_in_use and cohort = 'full' order by decile")
