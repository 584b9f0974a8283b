{#- Rule P3. Unless this is true, a patient list is not even looked at, so that its faults stop nothing. -#}
{% macro reads_patient_list() %}
    {% do return(physician_profiling.variable_value('gem_attribution') == 'supplied') %}
{% endmacro %}


{#- Rows for stg_profiling__input_notes, each beginning `union all`: the lists that are passed over in the warehouse or
    in Spark's folder. The file reader notes its own. -#}
{% macro unread_list_notes() %}
    {%- set labels = [] %}
    {%- if not physician_profiling.reads_patient_list() %}
        {%- set table = physician_profiling.variable_value('attribution_table') %}
        {%- do labels.append(table) if table %}
        {%- if physician_profiling.reads_spark_folder() %}
            {%- do labels.extend(adapter.patient_lists(physician_profiling.variable_value('input_dir'))) %}
        {%- endif %}
    {%- endif %}
    {%- for label in labels | unique %}
        {%- set advice = 'To attribute patients by it, set gem_attribution to supplied.' %}
union all
select
    'patient_list_not_read', 'info', 'attribution', {{ physician_profiling.text_literal(label) }}, null,
    {{ physician_profiling.text_literal('Not read: ' ~ label ~ ' is a patient list. ' ~ advice) }}, null, null
    {%- endfor %}
{% endmacro %}
