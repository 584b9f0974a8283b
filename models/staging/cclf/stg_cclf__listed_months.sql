with listings as (
    select
        *,
        cast(date_trunc('month', delivery_date) as date) as first_day,
        regexp_matches(lower(coalesce(file_name, source_file)), '[.]zc8w?r[0-9]') as is_run_out
    from {{ cclf_rows('cclf_beneficiary') }}
),

-- A run-out file lists last year's people, so it shows deaths and hospice but no enrollment.
people as (
    select person_id, max_by(bene_death_dt, delivery) as death_date from listings
    group by person_id
),

hospice as (
    select person_id, bene_rng_bgn_dt as first_day, arg_max_null(bene_rng_end_dt, delivery) as last_day
    from listings
    where bene_rng_bgn_dt is not null
    group by person_id, bene_rng_bgn_dt
),

-- A month with no delivery at all takes the list before it, for two months at most.
months as (
    select
        first_day,
        least(
            coalesce(lead(first_day) over (order by first_day), last_day(first_day) + 1),
            {{ plus_months('first_day', 3) }}
        ) - 1 as last_day
    from listings
    where not is_run_out
    group by first_day
)

select
    listings.person_id,
    months.first_day as enrollment_start_date,
    months.last_day as enrollment_end_date,
    listings.bene_dob as birth_date,
    people.death_date,
    listings.bene_sex_cd as gender,
    'medicare' as payer_type,
    upper(listings.bene_entlmt_buyin_ind) as buy_in_code,
    buy_in_code in ('3', 'C') as medical_benefit,
    least(listings.bene_part_a_enrlmt_bgn_dt, listings.bene_part_b_enrlmt_bgn_dt) as medicare_start_date,
    exists(
        select 1 from hospice
        where
            hospice.person_id = listings.person_id
            and hospice.first_day <= months.last_day
            and coalesce(hospice.last_day >= months.first_day, true)
    ) as hospice_flag,
    listings.bene_dual_stus_cd as dual_status_code,
    listings.bene_orgnl_entlmt_rsn_cd as original_reason_entitlement_code,
    listings.bene_mdcr_stus_cd as medicare_status_code,
    listings.bene_1st_name as first_name,
    listings.bene_last_name as last_name,
    listings.source_file
from listings
inner join months on listings.first_day = months.first_day
inner join people on listings.person_id = people.person_id
where not listings.is_run_out
