with people as (
    select * from {{ ref('int_gem__risk_people') }}
    where can_be_scored
),

hccs as (select * from {{ ref('int_gem__risk_hccs') }}),

segment_terms as (
    select terms.*, coefficients.segment, coefficients.coefficient
    from {{ ref('gem__v28_coefficients') }} as coefficients
    inner join {{ ref('gem__v28_terms') }} as terms on coefficients.term = terms.term
),

personal_terms as (
    select people.person_id, terms.term
    from people
    inner join segment_terms as terms on people.segment = terms.segment
    where
        terms.term_type in ('demographic', 'status')
        and people.gender = coalesce(terms.gender, people.gender)
        and people.age between coalesce(terms.min_age, 0) and coalesce(terms.max_age, people.age)
        and people.has_medicaid = coalesce(terms.has_medicaid, people.has_medicaid)
        and people.is_originally_disabled = coalesce(terms.is_originally_disabled, people.is_originally_disabled)
),

interactions as (
    select hccs.person_id, sides.term
    from hccs
    inner join people on hccs.person_id = people.person_id
    inner join {{ ref('gem__v28_interactions') }} as sides on hccs.hcc = sides.hcc
    group by hccs.person_id, sides.term
    having min(sides.side) != max(sides.side) or bool_or(sides.needs_disability and people.is_disabled)
),

counts as (
    select person_id, case when count(*) >= 10 then 'D10P' else 'D' || cast(count(*) as string) end as term
    from hccs
    group by person_id
),

held_terms as (
    select person_id, 'HCC' || cast(hcc as string) as term, hcc, event_date, data_source, claim_id, code from hccs
    {% for others in ['personal_terms', 'interactions', 'counts'] %}
        union all
        select person_id, term, null as hcc, null as event_date, null as data_source, null as claim_id, null as code
        from {{ others }}
    {% endfor %}
)

-- A term that the person's segment lacks adds nothing, and has no row.
select
    held_terms.person_id,
    held_terms.term,
    segment_terms.term_type,
    segment_terms.label,
    segment_terms.coefficient,
    held_terms.hcc,
    held_terms.event_date,
    nullif(held_terms.data_source, '') as data_source,
    held_terms.claim_id,
    case when held_terms.code is not null then 'icd10cm' end as code_system,
    held_terms.code
from held_terms
inner join people on held_terms.person_id = people.person_id
inner join segment_terms on people.segment = segment_terms.segment and held_terms.term = segment_terms.term
