{#- Aggregates over one person's rows of int_gem__measure_evidence. Each gives an evidence_number, or null for none. -#}

{% macro first_evidence(code_sets, condition='true') -%}
    min(evidence_number) filter (where code_set in ('{{ code_sets.split() | join("', '") }}') and {{ condition }})
{%- endmacro %}


{% macro last_evidence(code_sets, condition='true') -%}
    max(evidence_number) filter (where code_set in ('{{ code_sets.split() | join("', '") }}') and {{ condition }})
{%- endmacro %}


{% macro repeated_evidence(code_set, condition='true', days_apart=1) -%}
    {%- set only = "filter (where code_set = '" ~ code_set ~ "' and " ~ condition ~ ")" -%}
    case
        when max(event_date) {{ only }} >= min(event_date) {{ only }} + {{ days_apart }}
            then {{ first_evidence(code_set, condition) }}
    end
{%- endmacro %}


{% macro days_supplied(drug_set, first_day, last_day) -%}
    cast(coalesce(sum(greatest({{ days_shared('event_date', 'end_date', first_day, last_day) }}, 0))
        filter (where code_set = '{{ drug_set }}'), 0) as int)
{%- endmacro %}


{% macro measure_columns(
    measure_id, included_by, met_by, is_covered='true', excluded_by='null', excused_by='null', days_supplied='null',
    medication_class='null', window_end='null'
) -%}
    person_id,
    {{ measure_id }} as measure_id,
    cast({{ medication_class }} as string) as medication_class,
    cast({{ included_by }} as int) as included_by,
    {{ is_covered }} as is_covered,
    cast({{ excluded_by }} as int) as excluded_by,
    cast({{ excused_by }} as int) as excused_by,
    {{ met_by }} as met_by,
    cast({{ days_supplied }} as int) as days_supplied,
    cast({{ window_end }} as date) as window_end
{%- endmacro %}


{#- A query: the rows of gem__measure_rules for the rules in force (rule U5). -#}
{% macro measures_in_force() -%}
    select measure_id, min_age, max_age
    from {{ ref('gem__measure_rules') }}
    where gem_rules = '{{ setting('gem_rules') }}'
{%- endmacro %}


{% macro people_of_measures(measure_ids, age='age') -%}
    select eligible.*, in_force.measure_id
    from {{ ref('int_gem__measure_people') }} as eligible
    inner join ({{ measures_in_force() }}) as in_force
        on eligible.{{ age }} between in_force.min_age and coalesce(in_force.max_age, eligible.{{ age }})
    where in_force.measure_id in ({{ measure_ids | join(', ') }})
{%- endmacro %}


{#- Rule U5: false for a set that only the other rules read, from its only_under in gem__code_sets. -#}
{% macro is_gathered(only_under) -%}
    coalesce({{ only_under }} = '{{ setting('gem_rules') }}', true)
{%- endmacro %}


{#- The first day on which a set's evidence can matter, from its years_read in gem__code_sets. -#}
{% macro first_day_read(years_read) -%}
    coalesce({{ period_month_start(1, years_before=years_read ~ ' - 1') }}, {{ before_all_history() }})
{%- endmacro %}


{#- Spark cannot store a much earlier date. -#}
{% macro before_all_history() -%}
    date '1600-01-01'
{%- endmacro %}


{#- Rule Q2: a laboratory's diagnoses may be ones to rule out. -#}
{% macro is_laboratory_line() -%}
    coalesce(place_of_service_code = '81', false)
{%- endmacro %}


{#- Rule Q2: on a quality code, these modifiers say that the care was not given. -#}
{% macro reports_care_not_given() -%}
    (coalesce(hcpcs_code like '%F', false) and (
        {%- for wanted in ['1P', '2P', '3P', '8P'] -%}
            {{ has_modifier(wanted) }}{{ ' or ' if not loop.last }}
        {%- endfor -%}
    ))
{%- endmacro %}
