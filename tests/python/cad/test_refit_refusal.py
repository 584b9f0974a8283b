"""Asking for a model that did not fit stops the build, even when there is nothing to predict."""

import duckdb
from support import dbt


def test_a_model_that_did_not_fit_is_refused_with_its_reason(tmp_path):
    with duckdb.connect(tmp_path / "profiling.duckdb") as database:
        database.execute("""
            create schema main_profiling_work;
            use main_profiling_work;
            create table int_cad__refit_predictions (person_id text, model_number int, expected_cost double);
            create table int_cad__published_expected_costs (
                person_id text, risk_score double, inflation_factor double, expected_cost double
            );
            create table int_cad__refit_fits as
            select *, '' as distribution, '' as specification, 1.0 as validation_mse
            from (values (3, 'not_converged', 'It wandered.', false, null), (5, 'fitted', null, true, 'intercept'))
                as fits (model_number, status, reason, is_selected, term);
        """)
    selection = ["int_settings__risk", "int_cad__refit_models", "int_cad__expected_costs"]
    run = dbt(tmp_path, "run", "--select", *selection, check=False, cad_risk_model=3)
    assert run.returncode != 0
    assert "cad_risk_model is 3, but that model did not fit (not_converged). It wandered." in run.output
