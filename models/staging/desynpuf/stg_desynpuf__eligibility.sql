with person_years as (
    select
        *,
        make_date(year, 1, 1) as first_day,
        least(bene_hi_cvrage_tot_mons, bene_smi_cvrage_tot_mons) as medical_months
    from {{ source('profiling_desynpuf', 'desynpuf_beneficiary') }}
),

-- The files count a year's months but do not say which, so each count runs from 1 January.
spans as (
    select
        *,
        unnest(['record', 'medical', 'pharmacy']) as span_type,
        unnest([12, medical_months, plan_cvrg_mos_num]) as span_months
    from person_years
)

select
    desynpuf_id as person_id,
    first_day as enrollment_start_date,
    {{ plus_months('first_day', 'least(span_months, 12)') }} - 1 as enrollment_end_date,
    bene_birth_dt as birth_date,
    bene_death_dt as death_date,
    bene_sex_ident_cd as gender,
    'medicare' as payer_type,
    span_type = 'medical' as medical_benefit,
    span_type = 'pharmacy' as pharmacy_benefit,
    case when span_type = 'medical' then '3' end as buy_in_code,
    coalesce(bene_hmo_cvrage_tot_mons > 0, false) as managed_care_flag,
    sp_state_code as ssa_state_code,
    source_file
from spans
where span_months > 0
