"""What a page opens with, on figures set by hand."""

import duckdb
import pytest
from commands_support import result

from physician_profiling.report.costs import Cost
from physician_profiling.report.drivers import Bar, Drivers
from physician_profiling.report.sentences import cost_sentences
from physician_profiling.report.standing import Gap, standing_of
from physician_profiling.results.cad_ratings import EpisodeRating
from physician_profiling.results.earlier_releases import ADDED_COLUMNS


def sentences(verdict="higher", estimates=(1, 0.9, 1.3), peers=0.8, reason=None, inpatient=15000, episodes=25):
    """Each episode is expected to cost $20,000, and cost $24,000. The row has no conclusion, as in version 2."""
    shrunken, low, high = estimates
    stand_in = ADDED_COLUMNS["cad_provider_reliability"]["conclusion"]
    row = "(values (?, ?, ?, ?::double)) as row(verdict, shrunken_ci_low, shrunken_ci_high, specialty_ratio)"
    ((conclusion,),) = duckdb.execute(f"select {stand_in} from {row}", [verdict, low, high, peers]).fetchall()
    rating = result(
        EpisodeRating, verdict=verdict, conclusion=conclusion, no_verdict_reason=reason, reliability=0.5, observed=1.2,
        peers=peers, shrunken=shrunken, shrunken_ci_low=low, shrunken_ci_high=high, expected_total=20000 * episodes,
        episodes=episodes,
    )  # fmt: skip
    bars = [Bar(("inpatient_facility",), inpatient, 8000), Bar(("imaging",), 900, 1000)]
    uses = [Bar(("repeat_revascularization",), 9 / 25, 0.14, 9), Bar(("admissions",), 1.2, 0.8)]
    drivers = Drivers(bars, {bar.names[0]: bar for bar in uses}, differences={b.names[0]: b.difference for b in bars})
    return cost_sentences(Cost("episode", episodes, 10, 24000, standing_of(rating), drivers))


def test_the_best_estimate_its_interval_and_why():
    """The 40 more admissions per 100, at the peers' $10,000 each, are $4,000 of the $7,000."""
    assert sentences(estimates=(1, 0.88, 1.2)) == (
        "Allowing for risk and chance, the 25 CAD episodes cost 25% more than peers' episodes (95% interval +10% to "
        "+50%), or $4,000 more per episode. The largest part of the observed gap is inpatient care, at $15,000 per "
        "episode against $8,000 for peers. Of that difference, +$4,000 comes from the number of admissions (120 per "
        "100 episodes against 80) and +$3,000 from the cost per admission ($12,500 against $10,000). A repeat "
        "procedure followed in 9 of 25 episodes, against 14% of peers' episodes."
    )


@pytest.mark.parametrize(
    ("figures", "words"),
    [
        (
            {"verdict": "no_different", "estimates": (0.8, 0.73, 0.87)},
            "episodes is no different from that of peers' episodes.",
        ),
        ({"verdict": "no_different", "estimates": (0.8, 0.73, 0.89)}, "We cannot tell whether the 25 CAD episodes"),
        (
            {"verdict": "too_few_episodes"},
            "cost $24,000 per episode. A verdict needs at least 10 episodes, so none is given.",
        ),
        (
            {"verdict": "too_few_episodes", "reason": "too_few_peer_episodes", "peers": None},
            "cost $24,000 per episode. There are too few peers for a verdict",
        ),
        (
            {"verdict": "too_few_episodes", "peers": None, "episodes": 1},
            "the one CAD episode cost $24,000. A verdict needs at least 10 episodes",
        ),
        (
            {"verdict": "lower", "estimates": (0.6, 0.5, 0.7), "inpatient": 7990},
            "or $4,000 less per episode. The largest part of the observed gap is imaging, at $900 per episode",
        ),
        (
            {"verdict": "lower", "estimates": (0.6, 0.5, 0.7)},
            "The unadjusted average cost is higher than the peers' average, so the gap comes from adjusting for risk",
        ),
    ],
)
def test_each_case_in_its_own_words(figures, words):
    assert words in sentences(**figures)


@pytest.mark.parametrize(
    ("low", "high", "printed"),
    [
        (0.003, 0.25, "+0.3% to +25%"),
        (-0.0001, 0.25, "-0.1% to +25%"),
        (-0.05, 0.1002, "-5% to +10.1%"),
        (-0.05, 0.098, "-5% to +10%"),
        (-0.2, 0.1002, "-20% to +10%"),
    ],
)
def test_rounding_never_makes_an_interval_look_like_another_conclusions(low, high, printed):
    assert Gap.rounded(0.02, low, high).interval == printed.replace("-", "\N{MINUS SIGN}")
