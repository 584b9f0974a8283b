{#- The end of a mart: the columns of its contract, in their order, from a CTE or from a model that others read too. -#}
{% macro publish(relation) -%}
select
    {{ (model.columns or ['*']) | join(',\n    ') }}
from {{ relation }}
{%- endmacro %}
