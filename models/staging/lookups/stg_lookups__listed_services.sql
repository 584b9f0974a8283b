select distinct
    bene_mbi_id as person_id,
    master_id as tin,
    npi_used as provider_id,
    in_force_from as start_date,
    in_force_to as end_date,
    pcs_count as visit_count,
    source_file
from {{ source('profiling_lookups', 'alr_table_1_4') }}
