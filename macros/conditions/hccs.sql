{#- Rule E11. A query: the CMS-HCC V12 categories of each person of `periods` (person_id, first_day, last_day) after the
    hierarchy, each with the first claim that shows it. `lines` are those people's, from dated_by_stay. -#}
{% macro hccs_of(lines, periods) -%}
    with claim_days as (
        select line.person_id, line.data_source, line.claim_id, min(line.event_date) as event_date
        from {{ lines }} as line
        inner join {{ periods }} as wanted on line.person_id = wanted.person_id
        where not line.is_inpatient and line.event_date between wanted.first_day and wanted.last_day
        group by line.person_id, line.data_source, line.claim_id
    ),

    -- A claim has the diagnoses of all its lines (rule C3). A hospital stay gives only its principal one.
    diagnoses as (
        select
            person_id, claim_days.event_date, data_source, claim_id, line.diagnosis_system as code_system,
            {{ each_word('line.diagnosis_codes', '|') }} as code
        from {{ lines }} as line
        inner join claim_days using (person_id, data_source, claim_id)
        union all
        select stay.person_id, admission_date, data_source, claim_id, diagnosis_system, principal_diagnosis_code
        from {{ ref('int_stays__stays') }} as stay
        inner join {{ periods }} as wanted on stay.person_id = wanted.person_id
        where stay.stay_type = 'inpatient' and stay.admission_date between wanted.first_day and wanted.last_day
    ),

    conditions as (
        select diagnosis.*, code_hccs.hcc
        from diagnoses as diagnosis
        inner join {{ ref('int_conditions__diagnosis_hccs') }} as code_hccs
            on diagnosis.code_system = code_hccs.code_system and diagnosis.code = code_hccs.code
    ),

    -- Only the first day's are sorted.
    first_days as (select person_id, hcc, min(event_date) as event_date from conditions group by person_id, hcc),

    found as (
        select
            *,
            row_number() over (partition by person_id, hcc order by claim_id, data_source, code, code_system) as place
        from conditions
        inner join first_days using (person_id, hcc, event_date)
    ),

    outranked as (
        select found.person_id, hierarchy.drops_hcc as hcc
        from found
        inner join {{ ref('claims__hcc_hierarchy') }} as hierarchy on found.hcc = hierarchy.hcc
        where found.place = 1
    )

    select person_id, hcc, event_date, data_source, claim_id, code_system, code
    from found
    anti join outranked using (person_id, hcc)
    where place = 1
{%- endmacro %}
