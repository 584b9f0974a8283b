with stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'inpatient'
),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

line_procedures as (select * from {{ ref('int_codes__line_procedures') }}),

procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

supplied as (select * from {{ ref('stg_profiling__stay_groupers') }}),

public_categories as (select * from {{ ref('claims__diagnosis_categories') }}),

public_surgery as (select * from {{ ref('claims__major_surgery') }}),

los_groups as (select * from {{ ref('claims__length_of_stay_groups') }}),

principal_diagnoses as (
    select distinct
        diagnosis_system as code_system,
        principal_diagnosis_code as code
    from stays
    where principal_diagnosis_code is not null
),

-- A supplied table replaces its public stand-in whole. It names no code system, so it is tried against each.
code_systems as (select {{ each_word("'icd9cm icd10cm icd9pcs icd10pcs hcpcs'") }} as code_system),

category_prefixes as (
    select code_systems.code_system, supplied.code as code_prefix, supplied.adsc as diagnosis_category
    from supplied
    cross join code_systems
    where supplied.grouper_table = 'adsc_map'
    union all
    select code_system, code_prefix, diagnosis_category
    from public_categories
    where not exists (select 1 from supplied where supplied.grouper_table = 'adsc_map')
),

surgery_prefixes as (
    select code_systems.code_system, supplied.code as code_prefix, true as is_major
    from supplied
    cross join code_systems
    where
        supplied.grouper_table = 'major_surgery'
        -- Only CPT and HCPCS codes have five characters, so no ICD entry is taken for the start of one.
        and (code_systems.code_system = 'hcpcs') = (length(supplied.code) = 5)
    union all
    select code_system, code_prefix, is_major
    from public_surgery
    where not exists (select 1 from supplied where supplied.grouper_table = 'major_surgery')
),

categories as (
    {{ longest_prefix_matches('principal_diagnoses', 'category_prefixes', 'diagnosis_category') }}
),

surgery_codes as (
    {{ longest_prefix_matches('procedure_codes', 'surgery_prefixes', 'is_major') }}
),

operations as (
    select line_procedures.*
    from line_procedures
    inner join surgery_codes using (code_system, code)
    where surgery_codes.is_major
),

-- Section 3 step 9 counts an operation from any provider during the stay.
surgery_lines as (
    select
        operations.person_id,
        operations.service_date,
        case when stay_claims.stay_type = 'inpatient' then stay_claims.admission_date end as admission_date
    from {{ narrowed_first('operations') }} as operations
    left join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
    where not coalesce(stay_claims.is_reversed, false)
),

surgical_stays as (
    select distinct
        stays.person_id,
        stays.admission_date
    from stays
    inner join surgery_lines using (person_id)
    where
        coalesce(
            surgery_lines.admission_date = stays.admission_date,
            surgery_lines.service_date between stays.admission_date and stays.discharge_date
        )
)

select
    stays.person_id,
    stays.admission_date,
    stays.drg_code_type,
    stays.drg_code,
    stays.length_of_stay,
    stays.amount,
    coalesce(categories.diagnosis_category, 'MISA') as diagnosis_category,
    los_groups.los_group,
    surgical_stays.person_id is not null as has_major_surgery
from stays
inner join los_groups on stays.length_of_stay between los_groups.min_days and coalesce(los_groups.max_days, 2147483647)
left join categories
    on stays.diagnosis_system = categories.code_system and stays.principal_diagnosis_code = categories.code
left join surgical_stays
    on stays.person_id = surgical_stays.person_id and stays.admission_date = surgical_stays.admission_date
