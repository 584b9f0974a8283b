{#- Rules C5 and C8. A query: `lines` as a measure sees them. Everything on a hospital stay is dated at its admission,
    and a stay that was reversed is gone. Narrow `lines` to the cohort first. -#}
{% macro dated_by_stay(lines) -%}
    select
        line.*,
        case when stay.stay_type = 'inpatient' then stay.admission_date else line.service_date end as event_date,
        coalesce(stay.stay_type = 'inpatient', false) as is_inpatient,
        case when stay.stay_type = 'post_acute' then stay.admission_date end as post_acute_admission_date
    from {{ narrowed_first(lines) }} as line
    left join {{ ref('int_stays__claims') }} as stay
        on {% for column in ['claim_hash', 'data_source', 'person_id', 'claim_id', 'claim_type'] -%}
            line.{{ column }} = stay.{{ column }}{{ ' and ' if not loop.last }}
        {%- endfor %}
    where not coalesce(stay.is_reversed, false)
{%- endmacro %}
