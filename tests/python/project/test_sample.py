"""What a newcomer's first build gives."""


def test_the_sample_fills_every_mart(sample_run):
    marts = sample_run.marts()
    assert len(marts) > 25
    assert [name for name in marts if sample_run.value(f"select count(*) from {name}") == 0] == []
    assert sample_run.value("select count(*) from cad_episodes") >= 1000


def test_the_sample_has_every_billing_habit(sample_run):
    counted = {name for (name,) in sample_run.rows("select check_name from input_quality where row_count > 0")}
    steps = {f"set_aside_{step}" for step in ("denied", "credited", "replaced", "voided", "restated")}
    assert counted >= {"rows_repeated", "rows_reversed", "claim_totals_dropped", *steps}
    assert sample_run.value("select count(*) from cad_episode_events where is_related and stay_type = 'post_acute'")
    unpriced_visits = "select count(*) from cad_visits anti join cad_episode_events using (claim_id, claim_line_number)"
    assert sample_run.value(unpriced_visits)


def test_the_samples_one_warning_is_of_the_published_risk_model(sample_run):
    ((message,),) = sample_run.rows("select message from input_quality where severity = 'warning'")
    ratio = sample_run.value("select sum(observed_cost) / sum(expected_cost) from cad_episodes")
    assert f"(observed over expected is {ratio:.2f} overall): set cad_risk_model to refit." in message
    assert sample_run.rows("select is_complete, last_run from run_status") == [(True, "succeeded")]


def test_the_funnels_end_at_those_attributed(sample_run):
    for method in ("gem", "cad"):
        remaining = sample_run.value(f"select min(people_remaining) from {method}_funnel")
        assert remaining == sample_run.value(f"select count(distinct person_id) from {method}_attributions")
