{#- A query: the CMS-HCC V12 categories that `diagnoses` (person_id, code_system, code, event_date, data_source,
    claim_id) give each person after the hierarchy, each with the first claim that shows it. -#}
{% macro hccs_of(diagnoses) -%}
    with distinct_codes as (select distinct code_system, code from {{ diagnoses }}),

    prefixes as (
        select 'icd9cm' as code_system, code_prefix, hcc from {{ ref('claims__hcc_icd9') }}
        union all
        select 'icd10cm' as code_system, code_prefix, hcc from {{ ref('claims__hcc_icd10') }}
    ),

    code_hccs as ({{ longest_prefix_matches('distinct_codes', 'prefixes', 'hcc') }}),

    found as (
        select
            diagnosis.*,
            code_hccs.hcc,
            row_number() over (
                partition by diagnosis.person_id, code_hccs.hcc
                order by diagnosis.event_date, diagnosis.claim_id, diagnosis.data_source, diagnosis.code, diagnosis.code_system
            ) as place
        from {{ diagnoses }} as diagnosis
        inner join code_hccs on diagnosis.code_system = code_hccs.code_system and diagnosis.code = code_hccs.code
        where code_hccs.hcc is not null
    ),

    outranked as (
        select found.person_id, hierarchy.drops_hcc as hcc
        from found
        inner join {{ ref('claims__hcc_hierarchy') }} as hierarchy on found.hcc = hierarchy.hcc
        where found.place = 1
    )

    select person_id, hcc, event_date, data_source, claim_id, code_system, code
    from found
    where place = 1
        and not exists (select 1 from outranked where outranked.person_id = found.person_id and outranked.hcc = found.hcc)
{%- endmacro %}
