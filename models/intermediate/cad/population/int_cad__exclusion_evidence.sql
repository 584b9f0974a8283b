with listed_codes as (select * from {{ ref('int_cad__listed_codes') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

revascularizations as (select * from {{ ref('int_cad__revascularization_events') }}),

-- Listed codes already run from the prior period's first day to the measurement period's last.
exclusion_codes as (
    select
        *,
        bool_or(code_set = 'cancer_diagnosis') over claim_day
        and bool_or(code_set = 'cancer_treatment') over claim_day as is_treated_cancer
    from listed_codes
    where
        code_set in (
            'ami', 'cancer_diagnosis', 'cancer_treatment', 'esrd', 'organ_transplant', 'hiv', 'pregnancy', 'vasculitis'
        )
    window claim_day as (partition by person_id, data_source, claim_id, event_date)
),

evidence as (
    select
        found.*,
        case
            when found.code_set = 'ami'
                then case when found.event_date <= triggers.trigger_date - 14 then 'prior_ami' end
            when found.code_set in ('cancer_diagnosis', 'cancer_treatment')
                then case when found.is_treated_cancer then 'active_cancer' end
            else found.code_set
        end as exclusion_reason
    from exclusion_codes as found
    inner join triggers using (person_id)
)

select distinct
    person_id,
    exclusion_reason,
    event_date,
    nullif(data_source, '') as data_source,
    claim_id,
    code_system,
    code,
    listed_as
from evidence
where exclusion_reason is not null
union all
select
    earlier.person_id,
    'prior_revascularization' as exclusion_reason,
    earlier.event_start as event_date,
    nullif(earlier.data_source, '') as data_source,
    earlier.claim_id,
    earlier.code_system,
    earlier.code,
    earlier.listed_as
from revascularizations as earlier
inner join triggers using (person_id)
where earlier.event_start < triggers.trigger_date and earlier.event_end >= triggers.prior_start
