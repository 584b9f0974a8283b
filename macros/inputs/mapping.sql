{#- Helpers for the DE-SynPUF and RIF models. Files are read only on DuckDB, so these use its lists. -#}

{% macro numbered_columns(stem, count) -%}
    {%- for number in range(1, count + 1) %}{{ stem }}{{ number }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}


{#- A list of those of the comma-separated values that are not null, in order. -#}
{% macro filled_values(values) -%}
    list_filter([{{ values }}], lambda code: code is not null)
{%- endmacro %}


{#- Rule C4 step 1, from a carrier line's processing indicator and its claim's denial code. -#}
{% macro carrier_claim_status(processing_code, denial_code='null') -%}
    case when upper({{ processing_code }}) not in ('A', 'R', 'S', 'Z') or upper({{ denial_code }}) in ('0', '00', 'D') then 'denied' end
{%- endmacro %}


{#- The principal diagnosis, then the others without it: the files give it a column of its own and repeat it. -#}
{% macro rif_diagnoses(others) -%}
    {{ physician_profiling.filled_values('prncpal_dgns_cd') }}
    || list_filter([{{ others }}], lambda code: code <> coalesce(prncpal_dgns_cd, ''))
{%- endmacro %}


{#- The file's flag; without one, what the codes prove: only E and V begin codes of both versions. -#}
{% macro rif_diagnosis_version(diagnoses) -%}
    coalesce(
        prncpal_dgns_vrsn_cd,
        icd_dgns_vrsn_cd1,
        case
            when regexp_matches(array_to_string({{ diagnoses }}, ' '), '(^| )[0-9]') then 'icd9'
            when regexp_matches(array_to_string({{ diagnoses }}, ' '), '(?i)(^| )[A-DF-UW-Z]') then 'icd10'
        end
    )
{%- endmacro %}


{% macro rif_set_aside_reason(service_date) -%}
    case
        when upper(dml_ind) = 'DELETE' then 'deleted'
        when upper(final_action) not in ('F', 'Y') then 'not_final_action'
        when {{ service_date }} is null then 'no_date'
    end
{%- endmacro %}
