with diagnoses as (select * from {{ ref('int_gem__risk_diagnoses') }}),

people as (select * from {{ ref('int_gem__risk_people') }}),

categories as (
    select diagnoses.*, case when edits.code is null then mapping.hcc else edits.replacement_hcc end as hcc
    from diagnoses
    inner join people on diagnoses.person_id = people.person_id
    inner join {{ ref('gem__v28_diagnoses') }} as mapping on diagnoses.code = mapping.code
    left join {{ ref('gem__v28_edits') }} as edits
        on
            diagnoses.code = edits.code
            and people.gender = coalesce(edits.gender, people.gender)
            and people.age between coalesce(edits.min_age, 0) and coalesce(edits.max_age, people.age)
),

ranked as (
    select
        *,
        row_number() over (partition by person_id, hcc order by event_date, claim_id, data_source, code) as place,
        bool_or(hcc in (221, 222, 224, 225, 226)) over (partition by person_id) as has_other_heart_failure
    from categories
    where hcc is not null
),

-- A heart assist device (223) counts only beside another heart failure category. CMS tests this before the hierarchy.
present as (
    select * from ranked
    where place = 1 and (hcc != 223 or has_other_heart_failure)
),

outranked as (
    select present.person_id, hierarchy.drops_hcc as hcc
    from present
    inner join {{ ref('gem__v28_hierarchy') }} as hierarchy on present.hcc = hierarchy.hcc
)

select person_id, hcc, present.event_date, present.data_source, present.claim_id, present.code
from present
anti join outranked using (person_id, hcc)
