"""No claims at all, and one episode: every mart is there, with its usual columns."""

from handmade import YEAR_2006, Claims
from support import build

COLUMNS = (
    "select table_name, column_name, data_type from information_schema.columns where table_schema = 'main' order by all"
)


def test_no_claims(tmp_path, sample_run):
    run = build(tmp_path, input_dir=Claims().write(tmp_path / "input"))
    assert run.rows(COLUMNS) == sample_run.rows(COLUMNS)
    assert run.value("select count(*) from cad_episodes") == 0
    assert run.value("select count(*) from cad_risk_models where status != 'fitted' and reason is not null") == 12
    assert "There is no usable medical claim line" in run.output


def test_one_episode_without_gem(tmp_path, sample_run):
    claims = Claims()
    claims.episode("only")
    run = build(tmp_path, input_dir=claims.write(tmp_path / "input"), gem_enabled=False, **YEAR_2006)
    assert run.rows(COLUMNS) == [column for column in sample_run.rows(COLUMNS) if not column[0].startswith("gem_")]
    assert run.rows("select total_cost, observed_cost, attribution_type from cad_episodes") == [(100, 100, "single")]
    assert run.rows("select tin, episodes, verdict from cad_group_results") == [("012345678", 1, "too_few_episodes")]
    assert (
        "Comparisons of CAD cost by physician cover 0% of the episodes. A comparison needs at least 10 episodes."
    ) in run.output
