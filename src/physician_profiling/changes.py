"""Why a group's cost moved between two periods (rule P7), in whole dollars and in words, for `report` and `explain`."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from physician_profiling.results.gem_history import Change, StoredPeriod
from physician_profiling.wording import counted, dollars, label, listed, signed, signed_dollars

TURNOVER = ("joined", "left")
CATEGORY_NOUNS = {
    "inpatient_facility": "inpatient care",
    "outpatient_facility": "hospital outpatient care",
    "evaluation_management": "visits",
    "dme": "durable equipment",
    "other_drugs_services": "drugs given by clinicians",
    "other": "other services",
    "unclassified": "unclassified services",
    "pharmacy": "prescriptions",
}
HOW_TO_READ_PARTS = (
    "The parts add up to the change in observed cost per patient, at standard prices and with the costliest patients' "
    "costs capped. Each category of care shows the change among the patients who stayed. Patients who joined raise the "
    "cost per patient if they cost more than those who stayed. Patients who left raise it if they had cost less."
)


def category_noun(category: str) -> str:
    return CATEGORY_NOUNS.get(category, category)


@dataclass(frozen=True)
class Part:
    names: tuple[str, ...]  # several, when they are shown only together
    dollars: int  # per patient

    @property
    def is_turnover(self) -> bool:
        return self.names[0] in TURNOVER

    @property
    def title(self) -> str:
        if self.names == TURNOVER:
            return "Patients who joined or left"
        return " + ".join(map(label, self.names))


def total_dollars(change: Change) -> int:
    """Between the two costs as they are printed, so that a sentence adds up."""
    return round(change.observed_per_patient) - round(change.earlier_observed_per_patient)


def whole_dollar_parts(change: Change, together: Iterable[Collection[str]] = ()) -> list[Part]:
    """They add up to `total_dollars`. Joined and left come first, and then the categories that moved, largest first.

    The parts in each collection of `together` are given as one.
    """
    merged = [tuple(sorted(names)) for names in together if names]
    apart = [(name,) for name in change.parts if not any(name in names for names in merged)]
    exact = {names: sum(change.parts[name] for name in names) for names in sorted([*merged, *apart])}
    whole = {names: round(amount) for names, amount in exact.items()}

    # Each odd dollar goes to the part that rounding took furthest the other way. A part that is nothing stays so.
    moved = [names for names, amount in exact.items() if amount] or list(exact)
    while odd_dollars := total_dollars(change) - sum(whole.values()):
        step = 1 if odd_dollars > 0 else -1
        whole[max(moved, key=lambda names: step * (exact[names] - whole[names]))] += step

    parts = [Part(names, amount) for names, amount in whole.items()]
    categories = [part for part in parts if part.dollars and not part.is_turnover]
    categories.sort(key=lambda part: -abs(part.dollars))
    return [part for part in parts if part.is_turnover] + categories


def largest_cause(change: Change, parts: Sequence[Part]) -> Part | None:
    """The part that goes furthest in the direction of the change. None when no patient is in both periods."""
    total = total_dollars(change)
    if not total or not change.patients_stayed:
        return None
    return max(parts, key=lambda part: part.dollars * total)


def movement_sentence(change: Change) -> str:
    now, earlier = dollars(change.observed_per_patient), dollars(change.earlier_observed_per_patient)
    subject = "Observed cost per primary care patient"
    if not (total := total_dollars(change)):
        return f"{subject} was {now} in both {change.earlier_period} and {change.period}."
    return f"{subject} {_moved(total)}, from {earlier} in {change.earlier_period} to {now} in {change.period}."


def cause_sentence(change: Change, parts: Sequence[Part], shown: Collection[Part] | None = None) -> str:
    """Names the largest of `parts`. With `shown`, only a part that is among those has its amount given."""
    if not change.patients_stayed:
        return "The group kept no patient between the two periods, so the whole change comes from different patients."
    if (cause := largest_cause(change, parts)) is None:
        return ""
    amounts = {part.names: part.dollars for part in (parts if shown is None else shown)}
    if cause.names not in amounts:
        return f"The largest cause is {_noun(cause)}."
    text = f"The largest cause is {_noun(cause)} ({signed_dollars(amounts[cause.names])})."
    # Without this, a part that is larger than the whole change would look like a mistake, or be passed over.
    opposite = min(parts, key=lambda part: part.dollars * cause.dollars)
    is_opposed = opposite.dollars * cause.dollars < 0 and opposite.names in amounts
    if is_opposed and max(abs(cause.dollars), abs(opposite.dollars)) > abs(total_dollars(change)):
        text += f" The largest offsetting part is {_noun(opposite)} ({signed_dollars(amounts[opposite.names])})."
    return text


def _noun(part: Part) -> str:
    if part.is_turnover:
        return f"the {part.title.lower()}"
    return f"{listed([category_noun(name) for name in part.names])} for the patients who stayed"


def _moved(amount: int) -> str:
    if not amount:
        return "did not change"
    return f"{'rose' if amount > 0 else 'fell'} by {dollars(abs(amount))}"


def turnover_sentence(change: Change) -> str:
    if not (change.patients_joined or change.patients_left):
        return f"Nobody joined or left, so both periods have the same {counted(change.patients, 'patient')}."
    return (
        f"Of the earlier {counted(change.earlier_patients, 'patient')}, {change.patients_stayed:,} stayed and "
        f"{change.patients_left:,} left. With {change.patients_joined:,} who joined, there are now {change.patients:,}."
    )


def benchmark_sentences(change: Change) -> str:
    """Whether the patients' risk or the peers moved, and what became of the gap."""
    return " ".join(filter(None, [_risk_sentence(change), _peer_sentences(change)]))


def _risk_sentence(change: Change) -> str:
    """Expected cost also follows the level of everyone's cost, so risk is stated against everyone's."""
    if change.expected_change is None:
        return ""
    text = f"Expected cost per patient {_moved(round(change.expected_change))}."
    if change.relative_risk is None or change.earlier_relative_risk is None:
        return text
    earlier, now = f"{change.earlier_relative_risk:.2f}", f"{change.relative_risk:.2f}"
    movement = f"stayed at {now}" if earlier == now else f"went from {earlier} to {now}"
    return f"{text} The patients' risk {movement} times the average for all primary care patients."


def _peer_sentences(change: Change) -> str:
    if change.gap is None or change.earlier_gap is None or change.peer_change is None:
        return ""
    text = f"The peers' cost for patients with the same risk {_moved(round(change.peer_change))}"
    # The gap is a ratio, so it is the percentages that explain which way it went.
    if change.earlier_peer_cost and change.earlier_observed_per_patient:
        peers = change.peer_change / change.earlier_peer_cost
        own = change.observed_per_patient / change.earlier_observed_per_patient - 1
        text += f", a change of {signed(peers)} against the group's {signed(own)}"
    earlier, now = _gap(change.earlier_gap, change.earlier_conclusion), _gap(change.gap, change.conclusion)
    return f"{text}. The best estimate of the gap was {earlier} and is now {now}."


def _gap(gap: float, conclusion: str | None) -> str:
    return f"{signed(round(gap, 2))} ({label(conclusion or 'no_verdict').lower()})"


def cautions(periods: Sequence[StoredPeriod], runout_months_wanted: int) -> list[str]:
    """What makes these periods, oldest first, less than alike."""
    texts = []
    if any(earlier.period.overlaps(later.period) for earlier, later in pairwise(periods)):
        which = "The two periods" if len(periods) == 2 else "Some of these periods"
        texts.append(f"{which} overlap and share claims, so their results do not confirm each other.")
    return texts + data_cautions(periods, runout_months_wanted)


def data_cautions(periods: Sequence[StoredPeriod], runout_months_wanted: int) -> list[str]:
    """The same, apart from whether they overlap."""
    texts = []
    versions = list(dict.fromkeys(row.project_version for row in periods))
    if len(versions) > 1:
        texts.append(
            f"The periods were built by different versions of this project ({listed(versions)}), so a change in "
            "method may explain part of a difference."
        )
    without_prior_year = [row for row in periods if row.prior_year_share is not None and row.prior_year_share < 1]
    if without_prior_year:
        texts.append(
            f"For {_named(without_prior_year)}, the claims did not cover the whole year before, so risk adjustment "
            "missed some conditions."
        )
    unfinished = [row for row in periods if row.runout_months is not None and row.runout_months < runout_months_wanted]
    if unfinished:
        texts.append(
            f"For {_named(unfinished)}, less than {counted(runout_months_wanted, 'month')} of later claims (run-out) "
            "had arrived, so cost and quality may be understated."
        )
    return texts


def _named(periods: Sequence[StoredPeriod]) -> str:
    return listed([str(row.period) for row in periods])
