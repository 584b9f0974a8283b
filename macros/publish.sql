{#- The end of a mart: the columns of its contract, in their order, from a CTE or from a model that others read too. -#}
{% macro publish(relation) -%}
select
    {{ (model.columns or ['*']) | join(',\n    ') }}
from {{ relation }}
{%- endmacro %}


{#- The same for the results of groups or providers, which carry the last day of the period (rule P2). -#}
{% macro publish_with_period(relation) -%}
{{ publish(relation) }} as results
cross join (select year_end as period_end from {{ ref('int_claims__periods') }}) as periods
{%- endmacro %}
