with people as (select * from {{ ref('int_gem__cost_people') }})

select person_id, age_band as term from people
union all
select person_id, 'male' as term from people
where is_male
union all
select person_id, 'no_prior_year' as term from people
where not was_covered_year_before
union all
select person_id, payer_term as term from people
where payer_term is not null
union all
select person_id, 'hcc_' || cast(hcc as string) as term from {{ ref('int_gem__cost_hccs') }}
