{% set facts = {
    'birth_date': 'bene_dob', 'death_date': 'bene_death_dt', 'gender': 'bene_sex_cd',
    'medicare_start_date': 'least(bene_part_a_enrlmt_bgn_dt, bene_part_b_enrlmt_bgn_dt)',
    'original_reason_entitlement_code': 'bene_orgnl_entlmt_rsn_cd',
    'first_name': 'bene_1st_name', 'last_name': 'bene_last_name',
} %}
{% set statuses = ['dual_status_code', 'original_reason_entitlement_code', 'medicare_status_code'] %}

with months as (select * from {{ ref('stg_cclf__listed_months') }}),

roster as (
    select given.* replace (coalesce(aliases.person_id, given.person_id) as person_id)
    from {{ ref('stg_standard__eligibility') }} as given
    left join {{ ref('stg_profiling__person_aliases') }} as aliases on given.person_id = aliases.alias_id
),

listed_people as (
    select
        {% for name, value in facts.items() %}
            max_by({{ value }}, (delivery, {{ value }})) as {{ name }},
        {% endfor %}
        person_id
    from {{ cclf_rows('cclf_beneficiary') }}
    group by person_id
),

cclf8 as (select count(*) > 0 as is_given from listed_people),

people_in_cclf as (
    {% for table_name in ['cclf_beneficiary', 'cclf_part_a', 'cclf_part_b', 'cclf_part_d'] %}
        select person_id from {{ cclf_rows(table_name) }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

-- The roster gives the coverage. What it says of a person nowhere comes from CCLF8.
completed_roster as (
    select
        roster.* exclude ({{ facts | join(', ') }}, set_aside_reason),
        {% for name in facts %}
            if(count(roster.{{ name }}) over person > 0, roster.{{ name }}, listed_people.{{ name }}) as {{ name }},
        {% endfor %}
        -- CMS sends nothing of those who declined data sharing. Only CCLF8 can tell them from people who had no care.
        coalesce(roster.set_aside_reason, if(people_in_cclf.person_id is null and cclf8.is_given, 'not_in_cclf', null))
            as set_aside_reason
    from roster
    cross join cclf8
    left join listed_people on roster.person_id = listed_people.person_id
    left join people_in_cclf on roster.person_id = people_in_cclf.person_id
    window person as (partition by roster.person_id)
),

roster_months as (
    select
        months.person_id,
        months.enrollment_start_date,
        {% for name in statuses + ['long_term_institutional_flag'] %}
            arg_max_null(
                roster.{{ name }},
                (
                    roster.enrollment_start_date, coalesce(roster.file_date, date '0001-01-01'),
                    coalesce(cast(roster.{{ name }} as string), '')
                )
            ) as {{ name }},
        {% endfor %}
        count(roster.buy_in_code) = 0 as lacks_buy_in,
        count(roster.hospice_flag) = 0 as lacks_hospice
    from months
    inner join roster
        on
            months.person_id = roster.person_id
            and months.enrollment_end_date >= roster.enrollment_start_date
            and coalesce(months.enrollment_start_date <= roster.enrollment_end_date, true)
    group by months.person_id, months.enrollment_start_date
),

-- Buy-in, hospice and the statuses change by the month, so each month that the roster lacks them is a span with no
-- benefit. Rule U4 reads the latest span alone, so that span repeats the statuses which the roster does have.
monthly_facts as (
    select
        months.person_id,
        months.enrollment_start_date,
        months.enrollment_end_date,
        months.payer_type,
        false as medical_benefit,
        false as pharmacy_benefit,
        case when roster_months.lacks_buy_in then months.buy_in_code end as buy_in_code,
        case when roster_months.lacks_hospice then months.hospice_flag end as hospice_flag,
        {% for name in statuses %}
            coalesce(roster_months.{{ name }}, months.{{ name }}) as {{ name }},
        {% endfor %}
        roster_months.long_term_institutional_flag,
        months.source_file,
        case
            when roster_months.person_id is null then 'roster_stands'
            when roster_months.lacks_buy_in or roster_months.lacks_hospice then null
            -- If one month adds a status then all stay, or that month's would outlast a change.
            {% for name in statuses %}
                when bool_or(roster_months.{{ name }} is null and months.{{ name }} is not null) over person then null
            {% endfor %}
            else 'roster_stands'
        end as set_aside_reason
    from months
    left join roster_months using (person_id, enrollment_start_date)
    where exists (select 1 from roster)
    window person as (partition by months.person_id)
)

select * from completed_roster
union all by name
select * from monthly_facts
union all by name
select * from months
where not exists (select 1 from roster)
