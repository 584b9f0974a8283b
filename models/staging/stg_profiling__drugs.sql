select distinct
    {{ ndc_code('ndc_code') }} as ndc_code,
    nullif(lower(trim(generic_name)), '') as generic_name,
    nullif(trim(therapeutic_class), '') as therapeutic_class
from {{ layout_table('drug') }}
