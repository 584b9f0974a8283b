with revascularizations as (select * from {{ ref('int_cad__revascularization_events') }}),

triggers as (select * from {{ ref('int_cad__triggers') }})

select
    revascularizations.person_id,
    revascularizations.event_start,
    revascularizations.event_end,
    case
        when revascularizations.event_end < triggers.prior_start then 'before'
        when revascularizations.event_start < triggers.trigger_date then 'prior'
        when revascularizations.event_start = triggers.trigger_date then 'trigger'
        when revascularizations.event_start <= triggers.measurement_end then 'repeat'
        else 'after'
    end as timing,
    revascularizations.nights,
    revascularizations.is_one_day_stay,
    nullif(revascularizations.data_source, '') as data_source,
    revascularizations.claim_id,
    revascularizations.code_system,
    revascularizations.code,
    revascularizations.listed_as
from revascularizations
inner join triggers using (person_id)
