"""What a newcomer's first build gives."""


def test_the_sample_fills_every_mart(sample_run):
    marts = sample_run.marts()
    assert len(marts) > 25
    assert [name for name in marts if sample_run.value(f"select count(*) from {name}") == 0] == []
    assert sample_run.value("select count(*) from cad_episodes") >= 1000


def test_the_sample_raises_no_warning(sample_run):
    assert sample_run.rows("select message from input_quality where severity = 'warning'") == []
    assert sample_run.rows("select is_complete, last_run from run_status") == [(True, "succeeded")]


def test_the_funnels_end_at_those_attributed(sample_run):
    for method in ("gem", "cad"):
        remaining = sample_run.value(f"select min(people_remaining) from {method}_funnel")
        assert remaining == sample_run.value(f"select count(distinct person_id) from {method}_attributions")
