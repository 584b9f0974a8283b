with parts as (select * from {{ ref('int_gem__change_parts') }}),

earlier_entry as (select * from {{ ref('int_gem__earlier_entry') }}),

history as (
    select
        *,
        primary_care_peer_ratio * primary_care_expected_per_patient as peer_cost
    from {{ ref('int_gem__scorecard_history') }}
    where level = 'group'
),

changes as (
    select
        parts.*,
        earlier_entry.periods_overlap,
        {% for name in ['period_end', 'project_version', 'prior_year_share'] %}
            present.{{ name }},
            earlier.{{ name }} as earlier_{{ name }},
        {% endfor %}
        {% for name in ['peer_ratio', 'gap', 'conclusion'] %}
            present.primary_care_{{ name }} as {{ name }},
            earlier.primary_care_{{ name }} as earlier_{{ name }},
        {% endfor %}
        present.primary_care_cost_per_patient as observed_per_patient,
        earlier.primary_care_cost_per_patient as earlier_observed_per_patient,
        present.primary_care_cost_per_patient - earlier.primary_care_cost_per_patient as total_change,
        present.primary_care_expected_per_patient - earlier.primary_care_expected_per_patient as expected_change,
        present.peer_cost - earlier.peer_cost as peer_change
    from parts
    cross join earlier_entry
    inner join history as present on parts.tin = present.subject_id and present.entry_number is null
    inner join history as earlier
        on parts.tin = earlier.subject_id and earlier_entry.entry_number = earlier.entry_number
)

{{ publish('changes') }}
