{% set contracts = '[' ~ numbered_columns('part_d_contract_', 12) ~ ']' %}
{% set statuses = numbered_columns('medicare_status_', 12) %}
{% set no_contract = "('N', '0', 'X', '*')" %}

with part_d as (
    select bene_id, bene_enrollmt_ref_yr, max({{ contracts }}) as part_d_contracts
    from {{ source('profiling_rif', 'rif_part_d_months') }}
    group by bene_id, bene_enrollmt_ref_yr
),

person_years as (
    select people.*, part_d.part_d_contracts
    from {{ source('profiling_rif', 'rif_beneficiary') }} as people
    left join part_d using (bene_id, bene_enrollmt_ref_yr)
),

months as (
    select
        bene_id,
        bene_enrollmt_ref_yr,
        bene_birth_dt,
        bene_death_dt,
        sex_ident_cd,
        covstart,
        state_code,
        dml_ind,
        entlmt_rsn_orig,
        -- Older summaries have one status for the year. It is used only where no month has its own.
        if(coalesce({{ statuses }}) is null, bene_mdcr_status_cd, null) as year_status,
        source_file,
        unnest(range(1, 13)) as month_number,
        unnest([{{ numbered_columns('buy_in_', 12) }}]) as buy_in,
        unnest([{{ numbered_columns('hmo_', 12) }}]) as hmo,
        unnest([{{ numbered_columns('part_c_contract_', 12) }}]) as part_c_contract,
        unnest([{{ numbered_columns('dual_status_', 12) }}]) as dual_status_code,
        unnest([{{ statuses }}]) as month_status,
        unnest(coalesce(part_d_contracts, {{ contracts }})) as part_d_contract
    from person_years
),

coverage as (
    select
        bene_id as person_id,
        make_date(bene_enrollmt_ref_yr, month_number, 1) as first_day,
        month_number,
        bene_birth_dt as birth_date,
        bene_death_dt as death_date,
        sex_ident_cd as gender,
        covstart as medicare_start_date,
        state_code as ssa_state_code,
        -- An empty month has no entitlement, whereas an empty standard buy-in code would pass for Parts A and B.
        coalesce(upper(buy_in), '0') as buy_in_code,
        -- HMO indicator 4 is a fee-for-service demonstration.
        coalesce(hmo not in ('0', '4') or upper(part_c_contract) not in {{ no_contract }}, false)
            as managed_care_flag,
        coalesce(upper(part_d_contract) not in {{ no_contract }}, false) as pharmacy_benefit,
        dual_status_code,
        entlmt_rsn_orig as original_reason_entitlement_code,
        coalesce(month_status, year_status) as medicare_status_code,
        source_file,
        case when upper(dml_ind) = 'DELETE' then 'deleted' end as set_aside_reason
    from months
),

-- Consecutive months with the same coverage get the same run number.
runs as (
    select
        *,
        month_number - dense_rank() over (
            partition by
                person_id, year(first_day), buy_in_code, managed_care_flag, pharmacy_benefit, dual_status_code,
                medicare_status_code, set_aside_reason
            order by month_number
        ) as run_number
    from coverage
)

select
    person_id,
    min(first_day) as enrollment_start_date,
    last_day(max(first_day)) as enrollment_end_date,
    birth_date,
    death_date,
    gender,
    'medicare' as payer_type,
    buy_in_code in ('3', 'C') as medical_benefit,
    pharmacy_benefit,
    medicare_start_date,
    buy_in_code,
    managed_care_flag,
    ssa_state_code,
    dual_status_code,
    original_reason_entitlement_code,
    medicare_status_code,
    source_file,
    set_aside_reason
from runs
group by
    person_id, year(first_day), run_number, birth_date, death_date, gender, pharmacy_benefit, medicare_start_date,
    buy_in_code, managed_care_flag, ssa_state_code, dual_status_code, original_reason_entitlement_code,
    medicare_status_code, source_file, set_aside_reason
