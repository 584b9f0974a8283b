with list_rows as (select * from {{ ref('int_gem__listed_patients') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

listed as (
    select * from list_rows
    where is_chosen
),

by_claims as (
    select * from {{ ref('int_gem__attribution_candidates') }}
    where rank = 1 and has_enough_visits and specialty in (select list_rows.specialty from list_rows)
),

paired as (
    select
        coalesce(listed.person_id, by_claims.person_id) as person_id,
        coalesce(listed.specialty, by_claims.specialty) as specialty,
        listed.tin as listed_tin,
        by_claims.tin as claims_tin
    from listed
    full outer join by_claims on listed.person_id = by_claims.person_id and listed.specialty = by_claims.specialty
)

select
    paired.*,
    case
        when not coalesce(beneficiaries.is_eligible, false) then 'left_out'
        when paired.listed_tin is null then 'claims_only'
        when paired.claims_tin is null then 'list_only'
        when paired.listed_tin = paired.claims_tin then 'same_group'
        else 'other_group'
    end as outcome,
    -- Someone whom only the list knows has no span in the period either.
    case when beneficiaries.person_id is null then 'no_enrollment_record' else beneficiaries.exclusion_reason end
        as exclusion_reason
from paired
left join beneficiaries on paired.person_id = beneficiaries.person_id
