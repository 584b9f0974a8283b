"""Seeded properties: changes to the input that must change no result. One build carries them all."""

from datetime import date

import duckdb
import pytest
from support import ROOT, build_twin, differing_marts

# These two describe the files themselves.
ABOUT_THE_INPUT = {"input_quality", "run_parameters"}


def disturb(folder, seed):
    folder.mkdir()
    connection = duckdb.connect()
    for path in (ROOT / "sample").glob("*.parquet"):
        connection.execute(f"create table {path.stem} as from read_parquet(?)", [str(path)])

    def chosen(column, one_in):
        return f"hash({column}, {seed}) % {one_in} = 0"

    # A claim together with its reversal, a day after a real one so that it could only add to the results.
    connection.execute(f"""
        create table extra as
        select distinct * replace (claim_start_date + 1 as claim_start_date, paid_amount + 0.37 as paid_amount)
        from medical_claim where paid_amount > 0 and {chosen("claim_id", 7)}
        qualify row_number() over (partition by person_id, claim_id, claim_line_number order by paid_amount) = 1
    """)
    connection.execute("insert into medical_claim select * replace ('!' || claim_id as claim_id) from extra")
    connection.execute(
        "insert into medical_claim"
        " select * replace ('!!' || claim_id as claim_id, -paid_amount as paid_amount) from extra"
    )
    connection.execute("""
        insert into medical_claim by name
        select 'N' || n as claim_id, 1 as claim_line_number, 'newcomer' as person_id, 'professional' as claim_type,
            date '2007-03-01' + n::int as claim_start_date, 0 as paid_amount, '36415' as hcpcs_code,
            'new provider' as rendering_npi, '11' as rendering_specialty_code, '000000001' as billing_tin
        from range(20) as numbers (n)
    """)

    for (table,) in connection.execute("show tables").fetchall():
        if table != "extra":
            connection.execute(f"insert into {table} from {table} where {chosen('rowid', 5)}")
            for part, suffix in enumerate(["parquet", "csv", "csv.gz"]):
                rows = f"from {table} where hash(rowid, {seed}, 1) % 3 = {part} order by hash(rowid, {seed}, 2)"
                connection.execute(f"copy ({rows}) to '{folder / f'{table}_{part}.{suffix}'}'")
    return folder


@pytest.mark.parametrize(("seed", "threads"), [(1, "4")])
def test_shuffled_split_repeated_reversed_and_padded_input(tmp_path, sample_run, seed, threads):
    # The sample's build takes the calendar year by default.
    variables = {"input_dir": disturb(tmp_path / "input", seed), "gem_period_end": "2007-12-31"}
    run = build_twin(tmp_path, "--threads", threads, **variables)

    def added_rows(mart):
        return set(run.rows(f"from {mart}")) ^ set(sample_run.rows(f"from {mart}"))

    with_the_newcomer = {"gem_groups", "gem_beneficiaries", "gem_funnel", "gem_spending"}
    assert differing_marts(run, sample_run) - ABOUT_THE_INPUT == with_the_newcomer
    assert [row[:6] for row in added_rows("gem_spending")] == [
        (date(2007, 3, 1), "no_enrollment_record", None, 0, 0, 0)
    ]
    assert [row[:2] for row in added_rows("gem_groups")] == [("000000001", False)]
    assert [row[:3] for row in added_rows("gem_beneficiaries")] == [("newcomer", False, "no_enrollment_record")]
