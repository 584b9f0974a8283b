{% set bill = 'person_id, data_source, facility_id, bill_class, start_date, end_date' %}

with gone as (select * from {{ ref('int_claims__step_4_credits') }}),

lines as (
    {{ rows_left('gone') }}
),

credits as (
    {{ credits_by_row('gone') }}
),

-- A replacement may keep the id of the claim that it replaces. It then repeats a line number under another bill type.
rebilled_lines as (
    select
        row_id,
        {{ claim_key() }},
        paid_date,
        min(bill_type_code) over line != max(bill_type_code) over line as is_rebilled
    from {{ ref('int_claims__rows_in_review') }}
    where claim_type = 'institutional'
    window line as (partition by {{ line_key() }}, paid_date)
),

payments as (
    select row_id, bool_or(is_rebilled) over (partition by {{ claim_key() }}, paid_date) as has_versions
    from rebilled_lines
),

typed_lines as (
    select
        lines.*,
        lines.amount + coalesce(credits.amount, 0) as net_amount,
        payments.has_versions,
        coalesce(lines.bill_type_code, min(lines.bill_type_code) over claim) as own_bill_type
    from lines
    inner join payments on lines.row_id = payments.row_id
    left join credits on lines.row_id = credits.row_id
    where lines.claim_type = 'institutional' and not lines.is_final_version
        and {{ setting('claim_versions') == 'resolve' }}
    window claim as (partition by lines.data_source, lines.person_id, lines.claim_id)
),

-- Otherwise the lines paid together are one claim: a stay if any says so, and a correction if any says so.
paid_together as (
    select
        *,
        coalesce(
            min(case when stay_type is not null then left(bill_type_code, 2) end) over payment,
            min(left(own_bill_type, 2)) over payment
        ) as joint_class,
        case
            when bool_or(own_bill_type like '__8') over payment then '8'
            when bool_or({{ is_replacement('own_bill_type') }}) over payment then '7'
            else min(substr(own_bill_type, 3)) over payment
        end as joint_frequency
    from typed_lines
    window payment as (partition by data_source, person_id, claim_id, paid_date)
),

facility_lines as (
    select *, case when has_versions then own_bill_type else joint_class || joint_frequency end as bill_type
    from paid_together
),

claim_lines as (
    select
        row_id,
        person_id,
        data_source,
        claim_id,
        hcpcs_code,
        left(bill_type, 2) as bill_class,
        {{ is_replacement('bill_type') }} as is_replacement,
        substr(bill_type, 3) = '8' as is_void,
        min(row_id) over claim as version_id,
        min(facility_id) over claim as facility_id,
        min(claim_start_date) over claim as start_date,
        -- A corrected stay may end on another day.
        case when min(stay_type) over claim is null then max(claim_end_date) over claim end as end_date,
        min(stay_type) over claim is not null as is_stay,
        max(paid_date) over claim as paid_date,
        sum(net_amount) over claim < 0 as is_net_credit
    from facility_lines
    where bill_type is not null
    window claim as (partition by data_source, person_id, claim_id, bill_type)
),

bills as (
    select
        *,
        is_replacement or is_void as is_correction,
        min(row_id) over bill as bill_id,
        bool_or(is_replacement or is_void) over bill as is_corrected,
        bool_or((is_replacement or is_void) and hcpcs_code is not null) over bill as has_corrected_codes
    from claim_lines
    where is_void or not is_net_credit
    window bill as (partition by {{ bill }})
),

-- Two outpatient claims of one day may be two services: one is a version only if a correction has one of its codes.
evidence as (
    select
        *,
        is_stay or not has_corrected_codes
        or bool_or(is_correction) over (partition by bill_id, claim_id)
        or bool_or(is_correction and hcpcs_code is not null) over (partition by bill_id, hcpcs_code) as shows_version
    from bills
    where is_corrected
),

versions as (
    select
        version_id,
        is_void,
        sum(cast(is_void as int)) over bill as voids,
        sum(cast(not is_correction as int)) over bill as originals,
        row_number() over (
            partition by bill_id
            order by is_void asc, paid_date desc nulls last, is_replacement desc, claim_id desc, version_id desc
        ) as place
    from evidence
    group by bill_id, version_id, claim_id, is_void, is_replacement, is_correction, paid_date
    having bool_or(shows_version)
    window bill as (partition by bill_id)
),

verdicts as (
    select
        version_id,
        case when is_void or voids >= greatest(originals, 1) then 'voided' when place > 1 then 'replaced' end
            as disposition
    from versions
)

select row_id, disposition from gone
union all
select claim_lines.row_id, verdicts.disposition
from claim_lines
inner join verdicts on claim_lines.version_id = verdicts.version_id
where verdicts.disposition is not null
