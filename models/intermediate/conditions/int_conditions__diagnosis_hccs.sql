with diagnoses as (select * from {{ ref('int_codes__diagnoses') }}),

prefixes as (
    select 'icd9cm' as code_system, code_prefix, hcc from {{ ref('claims__hcc_icd9') }}
    union all
    select 'icd10cm' as code_system, code_prefix, hcc from {{ ref('claims__hcc_icd10') }}
),

matches as (
    {{ longest_prefix_matches('diagnoses', 'prefixes', 'hcc') }}
)

select code_system, code, hcc from matches
where hcc is not null
