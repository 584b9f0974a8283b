{#- The rules that int_cad__rule_attributions applies, as rows, so that one that attributes nothing keeps its row. -#}
{% macro attribution_rules() -%}
    select 'published' as attribution_rule
    union all select 'plurality_of_visits'
    union all select 'majority_of_visits'
    union all select 'plurality_of_cost'
{%- endmacro %}
