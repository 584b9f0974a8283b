with lines as (
    select * from {{ ref('stg_rif__carrier') }}
    union all by name
    select * from {{ ref('stg_rif__institutional') }}
),

-- The files give the principal diagnosis a column of its own, and repeat it among the others.
diagnosed as (
    select
        *,
        list_filter([principal_diagnosis], lambda code: code is not null)
        || list_filter(other_diagnoses, lambda code: code != coalesce(principal_diagnosis, '')) as diagnoses
    from lines
)

select
    * exclude (principal_diagnosis, other_diagnoses, diagnoses, diagnosis_version, dml_ind, final_action),
    -- Without the file's flag, what the codes prove: only E and V begin codes of both versions.
    case
        when diagnosis_version is not null then diagnosis_version
        when regexp_matches(array_to_string(diagnoses, ' '), '(^| )[0-9]') then 'icd9'
        when regexp_matches(array_to_string(diagnoses, ' '), '(?i)(^| )[A-DF-UW-Z]') then 'icd10'
    end as diagnosis_code_type,
    {%- for position in range(1, 26) %}
        diagnoses[{{ position }}] as diagnosis_code_{{ position }},
    {%- endfor %}
    true as is_final_version,
    case
        when upper(dml_ind) = 'DELETE' then 'deleted'
        when upper(final_action) not in ('F', 'Y') then 'not_final_action'
        when {{ service_date() }} is null then 'no_date'
    end as set_aside_reason
from diagnosed
