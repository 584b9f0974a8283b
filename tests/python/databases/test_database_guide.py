"""The guide to using a database, run as it is written."""

from guides import follow

from physician_profiling.generator import Options, generate

TABLES = {"eligibility": "members", "medical_claim": "claim_lines", "pharmacy_claim": "fills"}


def test_using_a_database(database, tmp_path):
    generate(Options(lines=30_000, seed=1), tmp_path / "generated")
    for name, table in TABLES.items():
        database.load(table, tmp_path / "generated" / f"{name}.parquet")
    database.execute("create schema warehouse")
    for table in ("claim_lines", "fills"):
        database.execute(f"alter table {table} set schema warehouse")

    followed = follow("how-to/use-a-database.md", tmp_path, PLAN_DB=database.uri)

    assert followed.failed_commands == [], followed.output
    (dashboard,) = followed.queries
    groups = sum(count for _, count, _ in database.rows(dashboard))
    assert database.rows("select count(*) from profiling.gem_group_costs where specialty = 'primary_care'") == [
        (groups,)
    ]
    assert groups > 0
