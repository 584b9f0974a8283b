{#- Rule E9: the cost category of a BETOS code that a claim carries itself. -#}
{% macro betos_category(betos_code) -%}
    case
        when {{ betos_code }} in ('O1D', 'O1E', 'O1G') then 'other_drugs_services'
        when {{ betos_code }} like 'M%' then 'evaluation_management'
        when {{ betos_code }} like 'P%' then 'procedures'
        when {{ betos_code }} like 'I%' then 'imaging'
        when {{ betos_code }} like 'T%' then 'tests'
        when {{ betos_code }} like 'D%' then 'dme'
        when {{ betos_code }} like 'O%' then 'other'
        else 'unclassified'
    end
{%- endmacro %}
