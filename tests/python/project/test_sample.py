"""What a newcomer's first build gives."""


def test_the_sample_fills_every_mart_that_needs_no_list_earlier_period_or_current_rules(sample_run):
    marts = sample_run.marts()
    assert len(marts) > 25
    empty = [name for name in marts if sample_run.value(f"select count(*) from {name}") == 0]
    assert empty == ["gem_group_changes", "gem_list_comparison", "gem_risk_scores", "gem_risk_terms"]
    assert sample_run.value("select count(*) from cad_episodes") >= 1000


def test_every_mart_has_a_key_that_holds(sample_run, manifest):
    """A key that a user's claims could break has a data test. One that the SQL ensures is only named, in meta.key."""
    nodes = manifest["nodes"]
    keys = {node["name"]: node["config"]["meta"]["key"] for node in nodes.values() if "key" in node["config"]["meta"]}
    for node in nodes.values():
        test = node.get("test_metadata", {})
        if test.get("name") in ("unique", "unique_key"):
            keys[nodes[node["attached_node"]]["name"]] = test["kwargs"].get("columns", [node["column_name"]])
    for mart in sample_run.marts():
        assert mart in keys, f"Give {mart} a key test, or name its key under meta.key."
        columns = ", ".join(keys[mart])
        assert sample_run.rows(f"select {columns} from {mart} group by all having count(*) > 1") == [], mart


def test_the_sample_has_every_billing_habit(sample_run):
    counted = {name for (name,) in sample_run.rows("select check_name from input_quality where row_count > 0")}
    steps = {f"set_aside_{step}" for step in ("denied", "credited", "replaced", "voided", "restated")}
    assert counted >= {"rows_repeated", "rows_reversed", "claim_totals_dropped", *steps}
    assert sample_run.value("select count(*) from cad_episode_events where is_related and stay_type = 'post_acute'")
    unpriced_visits = "select count(*) from cad_visits anti join cad_episode_events using (claim_id, claim_line_number)"
    assert sample_run.value(unpriced_visits)


def test_the_samples_warnings_are_of_its_run_out_and_the_published_risk_model(sample_run):
    warnings = dict(sample_run.rows("select check_name, message from input_quality where severity = 'warning'"))
    assert warnings.keys() == {"cad_risk_model_fits_badly", "gem_short_runout"}
    message = warnings["cad_risk_model_fits_badly"]
    ratio = sample_run.value("select sum(observed_cost) / sum(expected_cost) from cad_episodes")
    assert f"(O/E) ratio is {ratio:.2f}. To fit the model to your own claims, set cad_risk_model to refit." in message
    assert sample_run.rows("select is_complete, last_run from run_status") == [(True, "succeeded")]


def test_the_funnels_end_at_those_attributed(sample_run):
    for method in ("gem", "cad"):
        remaining = sample_run.value(f"select min(people_remaining) from {method}_funnel")
        assert remaining == sample_run.value(f"select count(distinct person_id) from {method}_attributions")


def test_the_samples_episodes_are_often_shared_or_unattributed_and_the_rules_differ(sample_run):
    shares = dict(
        sample_run.rows("select attribution_type, count(*) / sum(count(*)) over () from cad_episodes group by 1")
    )
    assert min(shares[name] for name in ("single", "multiple", "none")) > 0.05
    covered = dict(sample_run.rows("select attribution_rule, share_attributed from cad_attribution_sensitivity"))
    assert covered["majority_of_visits"] + 0.15 < covered["published"] < covered["plurality_of_visits"] - 0.05


def test_strata_add_up_to_each_providers_and_groups_result(sample_run):
    for key, whole, parts in [
        ("provider_id", "cad_provider_reliability", "cad_provider_stratum_results"),
        ("tin", "cad_group_results", "cad_group_stratum_results"),
    ]:
        totals = f"select {key}, sum(episodes), round(sum(observed_total), 4) from {{}} group by 1 order by 1"
        assert sample_run.rows(totals.format(parts)) == sample_run.rows(totals.format(whole))
        peers = f"select stratum, max({'peer' if key == 'tin' else 'specialty'}_ratio) from {parts} group by 1"
        assert dict(sample_run.rows(peers))["single"] < 1 < dict(sample_run.rows(peers))["multiple"]
