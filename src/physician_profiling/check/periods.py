"""Which period a build would choose (rule P1), and which others the files can support.

This follows int_claims__periods.
"""

from collections.abc import Iterable, Iterator
from datetime import date

from physician_profiling.check.months import Months
from physician_profiling.check.populations import PatientList
from physician_profiling.check.settings import Settings
from physician_profiling.period import Period, month_end, month_start, unbroken_runs
from physician_profiling.text import Text
from physician_profiling.wording import counted, listed

ICD10_START = date(2015, 10, 1)


def default_period(months: Months) -> Period:
    decembers = [month for month in months.lines if month.month == 12]
    full_decembers = [month for month in decembers if month not in months.thin]
    return Period.of_year(max(full_decembers or decembers or months.lines).year)


def latest_period(months: Months, runout_months: int) -> Period | None:
    for month in sorted(months.lines, reverse=True):
        if month in months.enrolled and month not in months.thin and months.runout_after(month) >= runout_months:
            return Period(month_end(month))
    return None


def chosen_period(months: Months, settings: Settings) -> Period | None:
    """None when `latest` finds no month."""
    period: Period | None
    if settings.gem_period_end == "latest":
        period = latest_period(months, settings.gem_runout_months)
    elif isinstance(settings.gem_period_end, date):
        period = Period(settings.gem_period_end)
    elif settings.gem_measurement_year:
        period = Period.of_year(settings.gem_measurement_year)
    else:
        period = default_period(months)
    return period.years_earlier(settings.gem_years_back) if period else None


def why_refused(months: Months, settings: Settings) -> str | None:
    """Why a build would stop at this choice of period."""
    first_month, last_month = min(months.lines), max(months.lines)
    claims = f"the medical claims run from {first_month:%Y-%m} to {last_month:%Y-%m}"
    period, given = chosen_period(months, settings), settings.gem_period_end
    if period is None:
        return (
            "gem_period_end is latest, but no month has enrollment and the usual number of claims, and is followed by "
            f"{counted(settings.gem_runout_months, 'month')} with claims. Lower gem_runout_months, or give a date."
        )
    if isinstance(given, date) and not first_month <= month_start(given) <= last_month:
        return f"gem_period_end is {given}, but {claims}. Choose a month among those, or latest."
    if settings.gem_years_back and period.start < first_month:
        return (
            f"gem_years_back is {settings.gem_years_back}, so the period would begin on {period.start}, but {claims}. "
            "Lower gem_years_back, or supply earlier claims."
        )
    if settings.gem_years_back and (year := settings.gem_measurement_year) and date(year, 12, 1) > last_month:
        return f"gem_measurement_year is {year}, and gem_years_back is set, but {claims}. Choose an earlier year."
    if settings.gem_rules == "current" and not suits_current_rules(period):
        return (
            f"gem_rules is current, but the period ending {period.end} is too early. Its risk model reads ICD-10 "
            f"diagnoses from the twelve months before the period, and ICD-10 began on {ICD10_START}. Choose a later "
            "period, or set gem_rules to published."
        )
    return None


def suits_current_rules(period: Period) -> bool:
    return period.years_earlier().start >= ICD10_START


def whole_periods(months: Months) -> list[Period]:
    """Those with claims and enrollment in each of their months."""
    usable = months.lines.keys() & months.enrolled.keys()
    periods = [Period(month_end(month)) for month in sorted(usable)]
    return [period for period in periods if usable.issuperset(period.months)]


def has_prior_year(months: Months, period: Period) -> bool:
    return months.lines.keys() >= set(period.years_earlier().months)


def say_periods(months: Months, settings: Settings, patient_list: PatientList | None, text: Text) -> None:
    whole, latest = whole_periods(months), latest_period(months, settings.gem_runout_months)
    with_prior_year = [period for period in whole if has_prior_year(months, period)]
    runout = counted(settings.gem_runout_months, "month")
    text.say("A period is twelve months long. To choose one, set gem_period_end to its last day, or to latest.")
    text.table(
        ["Period", "Last day"],
        [
            ["The default", default_period(months).end],
            [f"latest, which leaves {runout} for late claims", latest.end if latest else "none"],
            ["With claims and enrollment in all 12 months", _ends(whole)],
            ["With the prior 12 months' claims too, for risk adjustment", _ends(with_prior_year)],
        ],
    )
    text.say(
        _thin_months(months),
        "This check counts every line, while a build first sets aside denied, reversed and repeated lines. So a build",
        "may judge a borderline month differently, and then choose another default or latest period.",
    )
    period = chosen_period(months, settings)
    if period and not why_refused(months, settings):
        text.say(f"With these variables, the period is {period.start} to {period.end}.")
        notes = list(_cautions(months, period, settings.gem_runout_months))
        # build --periods sets gem_years_back itself, and so refuses it.
        if not settings.gem_years_back:
            notes.append(_history(months, period, patient_list, settings.gem_rules))
        if settings.gem_rules == "published" and suits_current_rules(period):
            notes.append(
                "The published attribution rules do not count wellness visits, telehealth, clinics or solo practices. "
                "These claims are recent enough for this project's rules, which do. To use them, set gem_rules to "
                "current."
            )
        if notes:
            text.bullets(notes)


def _ends(periods: Iterable[Period]) -> str:
    runs = unbroken_runs(period.end for period in periods)
    return ", ".join(str(first) if first == last else f"{first} to {last}" for first, last in runs) or "none"


def _in_words(months: Iterable[date]) -> str:
    runs = unbroken_runs(months)
    return listed([f"{first:%Y-%m}" if first == last else f"{first:%Y-%m} to {last:%Y-%m}" for first, last in runs])


def _thin_months(months: Months) -> str:
    definition = "A month is thin when it has far fewer medical lines than is usual for its enrollment."
    if not months.thin:
        return f"{definition} No month is thin."
    last = max(months.thin)
    lines = counted(months.lines.get(last, 0), "line")
    return (
        f"{definition} These months are thin: {_in_words(months.thin)}. "
        f"In {last:%Y-%m} the files have {lines}, where about {months.thin[last]:,.0f} would be usual."
    )


def _cautions(months: Months, period: Period, runout_months: int) -> Iterator[str]:
    if thin := months.thin.keys() & period.months:
        yield f"Care may be missing from the period's thin months: {_in_words(thin)}."
    following = months.runout_after(period.end)
    if following < runout_months:
        yield (
            f"The files have claims for {counted(following, 'month')} after the period, and gem_runout_months asks "
            f"for {runout_months}. Claims arrive late, so the period's last months may be incomplete, and the build "
            "will warn of that."
        )


def _history(months: Months, newest: Period, patient_list: PatientList | None, rules: str) -> str:
    periods = [newest]
    while not (limit := _why_not_filled(months, periods[0].years_earlier(), patient_list, rules)):
        periods.insert(0, periods[0].years_earlier())
    if len(periods) == 1:
        return f"build --periods cannot add an earlier period to the history of results. {limit}"
    sentence = (
        f"build --periods {len(periods)} would fill the history of results with the periods that end on "
        f"{listed([str(period.end) for period in periods])}."
    )
    if not has_prior_year(months, periods[0]):
        sentence += (
            " Some claims are missing from the 12 months before the first of them, so its risk adjustment will miss "
            "conditions."
        )
    return f"{sentence} It cannot go further back. {limit}"


def _why_not_filled(months: Months, period: Period, patient_list: PatientList | None, rules: str) -> str | None:
    if period not in whole_periods(months):
        return f"The period that ends on {period.end} lacks claims or enrollment in some months."
    if rules == "current" and not suits_current_rules(period):
        return f"The period that ends on {period.end} is too early for the current rules."
    if patient_list and not patient_list.covers(period.end):
        return f"The patient list has no row in force on {period.end}."
    return None
