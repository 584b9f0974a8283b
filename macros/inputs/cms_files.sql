{#- What CMS's research files and CCLF have in common. Only DuckDB reads them, so this is its own SQL. -#}

{#- A query: `lines` with their principal_diagnosis, other_diagnoses (a list) and diagnosis_version as standard columns.
    The files give the principal diagnosis a column of its own, and repeat it among the others. -#}
{% macro with_diagnosis_columns(lines) -%}
    select
        * exclude (principal_diagnosis, other_diagnoses, diagnoses, diagnosis_version),
        -- Without the file's flag, what the codes prove: only E and V begin codes of both versions.
        case
            when diagnosis_version is not null then diagnosis_version
            when regexp_matches(array_to_string(diagnoses, ' '), '(^| )[0-9]') then 'icd9'
            when regexp_matches(array_to_string(diagnoses, ' '), '(?i)(^| )[A-DF-UW-Z]') then 'icd10'
        end as diagnosis_code_type,
        {%- for position in range(1, 26) %}
        diagnoses[{{ position }}] as diagnosis_code_{{ position }}{{ ',' if not loop.last }}
        {%- endfor %}
    from (
        select
            *,
            list_filter([principal_diagnosis], lambda code: code is not null)
            || list_filter(other_diagnoses, lambda code: code != coalesce(principal_diagnosis, '')) as diagnoses
        from {{ lines }}
    )
{%- endmacro %}


{#- Rule C9. A query: `lines` of facility claims, each with its claim_amount and its own line_payment, plus
    is_first_line, is_paid_whole and paid_amount. The lines' payments count only when they add up to the claim's.
    `claim` lists its key. -#}
{% macro with_facility_payments(lines, claim) -%}
    select
        line.*,
        line.claim_line_number = totals.first_line as is_first_line,
        totals.line_payments != line.claim_amount as is_paid_whole,
        cast(case
            when not is_paid_whole then line.line_payment
            when is_first_line then line.claim_amount
            else 0
        end as decimal(18, 4)) as paid_amount
    from {{ lines }} as line
    inner join (
        select {{ claim | join(', ') }}, min(claim_line_number) as first_line, sum(line_payment) as line_payments
        -- One row per line, however often the files repeat it.
        from (select distinct {{ claim | join(', ') }}, claim_line_number, line_payment from {{ lines }})
        group by all
    ) as totals using ({{ claim | join(', ') }})
{%- endmacro %}


{% macro line_payment(revenue_code, amount) -%}
    case when ltrim({{ revenue_code }}, '0') = '1' then 0 else coalesce({{ amount }}, 0) end
{%- endmacro %}


{#- For a select list. Medicare changed to MS-DRGs with the discharges of 1 October 2007. -#}
{% macro medicare_drg_columns(drg, discharge_date) -%}
    case when ltrim({{ drg }}, '0') != '' then {{ drg }} end as drg_code,
    case
        when ltrim({{ drg }}, '0') != '' then if({{ discharge_date }} < '2007-10-01', 'cms-drg', 'ms-drg')
    end as drg_code_type
{%- endmacro %}


{% macro procedure_version(flag, first_procedure) -%}
    case
        when {{ flag }} is not null then {{ flag }}
        when length({{ first_procedure }}) = 7 then 'icd10'
        when {{ first_procedure }} is not null then 'icd9'
    end
{%- endmacro %}
