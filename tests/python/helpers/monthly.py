"""The sample's claims as a plan would refresh them: with a patient list, organizations, two payers and a history."""

import shutil

import duckdb
from support import ROOT, build

PERIOD_ENDS = ["2006-09-30", "2007-06-30", "2007-09-30"]
VARIABLES = {"gem_attribution": "supplied", "gem_payers": "all"}
SOLO_TIN, SOLO_PROVIDER = "123456789", "1999999992"

# A fifth of the people are commercial.
ELIGIBILITY = """
    select * replace (if(md5_number_lower(person_id) % 5 = 0, 'Commercial', payer_type) as payer_type) from eligibility
"""
# Each year's list gives most people to the family or internal medicine practice that they saw most in that year. It
# omits a tenth, gives a solo practice a twentieth, and names a few whom the plan never enrolled.
ATTRIBUTION = f"""
    with seen as (
        select
            person_id, year(claim_start_date) as list_year, billing_tin, count(*) as visits,
            md5_number_lower(person_id) % 20 as draw
        from medical_claim
        where rendering_specialty_code in ('08', '11') and hcpcs_code like '992%' and billing_tin is not null
        group by person_id, list_year, billing_tin
        qualify row_number() over (partition by person_id, list_year order by visits desc, billing_tin) = 1
    )
    select
        person_id,
        if(draw = 3, '{SOLO_TIN}', billing_tin) as tin,
        if(draw = 3, '{SOLO_PROVIDER}', null) as provider_id,
        make_date(list_year, 1, 1) as start_date,
        make_date(list_year, 12, 31) as end_date
    from seen
    where draw not in (1, 2)
    union all
    select 'stranger' || number, '{SOLO_TIN}', null, null, null from range(3) as strangers (number)
"""


def write_input(folder):
    shutil.copytree(ROOT / "sample", folder, ignore=shutil.ignore_patterns(".*"))
    with duckdb.connect() as connection:
        for name in ("eligibility", "medical_claim"):
            connection.read_parquet(str(ROOT / "sample" / f"{name}.parquet")).create_view(name)
        connection.sql(ELIGIBILITY).write_parquet(str(folder / "eligibility.parquet"))
        connection.sql(ATTRIBUTION).write_parquet(str(folder / "attribution.parquet"))
    return folder


def build_monthly(folder):
    variables = VARIABLES | {"input_dir": write_input(folder / "input")}
    for selector, period_end in zip(["first_period", "next_period", "last_period"], PERIOD_ENDS, strict=True):
        run = build(folder, "--selector", selector, gem_period_end=period_end, **variables)
    return run
