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

-- Where two ids have been merged, the first of them stays and the other has left.
earlier as (
    select
        *,
        row_number() over (partition by tin, present_id order by person_id = present_id desc, person_id asc) as place
    from renamed
),

paired as (
    select
        coalesce(present.tin, earlier.tin) as tin,
        {% for name in costs %}
            present.observed_{{ name }} - earlier.observed_{{ name }} as {{ name }}_change,
            present.observed_{{ name }} + earlier.observed_{{ name }} > 0 as has_{{ name }},
        {% endfor %}
        present.observed_cost as cost_now,
        earlier.observed_cost as cost_before
    from present
    full outer join earlier
        on present.tin = earlier.tin and present.person_id = earlier.present_id and earlier.place = 1
),

means as (
    select
        tin,
        {% for name in total_cost_categories() %}
            coalesce({{ exact_sum(name ~ '_change') }} / nullif(count(cost_change), 0), 0) as {{ name }}_change,
            count(*) filter (where has_{{ name }}) as {{ name }}_patients,
        {% endfor %}
        {% for when in ['now', 'before'] %}
            {% set stayers_cost = 'case when cost_change is not null then cost_' ~ when ~ ' end' %}
            {{ exact_sum('cost_' ~ when) }} / nullif(count(cost_{{ when }}), 0) as mean_{{ when }},
            coalesce({{ exact_sum(stayers_cost) }} / nullif(count(cost_change), 0), 0) as stayers_{{ when }},
        {% endfor %}
        count(cost_now) as patients,
        count(cost_before) as earlier_patients,
        count(cost_change) as patients_stayed
    from paired
    group by tin
    having count(cost_now) > 0 and count(cost_before) > 0
),

parts as (
    select
        *,
        mean_now - stayers_now as joined_change,
        stayers_before - mean_before as left_change,
        patients - patients_stayed as joined_patients,
        earlier_patients - patients_stayed as left_patients
    from means
)

{% for part in ['joined', 'left'] + total_cost_categories() %}
    select
        tin,
        '{{ part }}' as part,
        {{ part }}_change as change_per_patient,
        {{ part }}_patients as patients_in_part,
        patients,
        earlier_patients,
        patients_stayed,
        joined_patients as patients_joined,
        left_patients as patients_left
    from parts
    {{ 'union all' if not loop.last }}
{% endfor %}
