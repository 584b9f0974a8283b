{% set costs = ['cost'] + total_cost_categories() %}

with present as (select * from {{ ref('int_gem__period_patients') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

-- A patient whose id has changed since is still the same patient.
renamed as (
    select stored.*, coalesce(aliases.person_id, stored.person_id) as present_id
    from {{ ref('stg_history__patients') }} as stored
    inner join {{ ref('int_gem__earlier_entry') }} as entry on stored.entry_number = entry.entry_number
    left join aliases on stored.person_id = aliases.alias_id
),

-- Where two ids have been merged, one of them stays and the other has left.
earlier as (
    select
        *,
        case
            when row_number() over (
                partition by tin, present_id order by person_id = present_id desc, person_id asc
            ) = 1 then present_id
        end as matched_id
    from renamed
),

paired as (
    select
        coalesce(present.tin, earlier.tin) as tin,
        {% for name in costs %}
            present.observed_{{ name }} - earlier.observed_{{ name }} as {{ name }}_change,
        {% endfor %}
        present.observed_cost as cost_now,
        earlier.observed_cost as cost_before
    from present
    full outer join earlier on present.tin = earlier.tin and present.person_id = earlier.matched_id
),

means as (
    select
        tin,
        count(cost_now) as patients,
        count(cost_before) as earlier_patients,
        count(cost_change) as patients_stayed,
        {% for name in costs %}
            coalesce({{ exact_sum(name ~ '_change') }} / nullif(count(cost_change), 0), 0) as {{ name }}_change,
        {% endfor %}
        {% for when in ['now', 'before'] %}
            {% set stayers_cost = 'case when cost_change is not null then cost_' ~ when ~ ' end' %}
            {{ exact_sum('cost_' ~ when) }} / nullif(count(cost_{{ when }}), 0) as mean_{{ when }},
            coalesce({{ exact_sum(stayers_cost) }} / nullif(count(cost_change), 0), 0)
                as stayers_{{ when }}{{ ',' if not loop.last }}
        {% endfor %}
    from paired
    group by tin
    having count(cost_now) > 0 and count(cost_before) > 0
)

{% set parts = {'joined': 'mean_now - stayers_now', 'left': 'stayers_before - mean_before'} %}
{% for part in parts | list + total_cost_categories() %}
    select
        tin,
        '{{ part }}' as part,
        {{ parts.get(part, part ~ '_change') }} as change_per_patient,
        patients,
        earlier_patients,
        patients_stayed
    from means
    {{ 'union all' if not loop.last }}
{% endfor %}
