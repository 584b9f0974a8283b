"""The flat table says what the other marts say, and its sums count nobody twice."""

import pytest
from monthly import PERIOD_ENDS


@pytest.fixture(params=["sample_run", "monthly_run"])
def run(request):
    return request.getfixturevalue(request.param)


def test_the_plain_sum_is_what_the_primary_care_patients_cost(run):
    of_people = run.value("""
        select sum(observed_cost) from gem_beneficiary_costs
        where person_id in (select person_id from gem_attributions where specialty = 'primary_care')
    """)
    ((total, groups),) = run.rows(
        "select sum(observed_cost), count(observed_cost) from gem_dashboard where is_latest_period"
    )
    assert float(total) == pytest.approx(of_people, abs=0.005 * groups)


def test_the_dollars_at_stake_are_the_primary_care_excess_to_the_cent(run):
    excess = run.rows("""
        select tin, excess_cost::decimal(18, 2), excess_cost_low::decimal(18, 2), excess_cost_high::decimal(18, 2)
        from gem_group_costs where specialty = 'primary_care' and excess_cost is not null order by tin
    """)
    assert len(excess) > 5
    assert excess == run.rows("""
        select tin, dollars_at_stake, dollars_at_stake_low, dollars_at_stake_high
        from gem_dashboard where is_latest_period and dollars_at_stake is not null order by tin
    """)


def test_each_result_is_that_of_its_own_mart(run):
    shared = "gap, gap_low, gap_high, conclusion"
    expected = run.rows(f"""
        select
            tin, specialty || '_cost', costs.patients, observed_per_patient,
            round(peer_ratio * expected_per_patient, 6), {shared}
        from gem_group_costs as costs inner join gem_group_scorecards using (tin)
        where specialty in ('primary_care', cost_specialty)
        union all
        select tin, 'quality_composite', patients, composite, round(peer_composite, 6), {shared}
        from gem_group_composites
        union all
        select tin, printf('measure_%02d', measure_id), denominator, rate, round(peer_rate, 6), {shared}
        from gem_group_rates
        order by all
    """)
    assert expected == run.rows(f"""
        select tin, metric, patients, value, round(peer_value, 6), {shared} from gem_dashboard
        where is_latest_period and (patients > 0 or metric != 'quality_composite')
        order by all
    """)


def test_stored_periods_have_their_dollars_and_overlapping_ones_are_marked(monthly_run):
    periods = monthly_run.rows("""
        select period_end::varchar, is_latest_period, is_yearly_period, count(dollars_at_stake) > 5
        from gem_dashboard group by all order by 1
    """)
    first, second, last = PERIOD_ENDS
    assert periods == [(first, False, True, True), (second, False, False, True), (last, True, True, True)]
