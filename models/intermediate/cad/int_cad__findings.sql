-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a macro at the start of a call block.
with periods as (select * from {{ ref('int_cad__periods') }}),

days as (select * from {{ ref('int_claims__daily_volume') }}),

table_a_lines as (select * from {{ ref('int_cad__revascularization_lines') }}),

episodes as (select * from {{ ref('int_cad__episodes') }}),

candidates as (select * from {{ ref('int_cad__candidates') }}),

episode_events as (select * from {{ ref('int_cad__episode_events') }}),

attributions as (select * from {{ ref('int_cad__attributions') }}),

people as (select * from {{ ref('int_claims__people') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

fit as (
    select * from {{ ref('int_cad__risk_evaluation') }}
    where is_in_use and cohort = 'full'
),

missed_people as (
    select table_a_lines.person_id
    from table_a_lines
    inner join periods on table_a_lines.event_date between periods.identification_start and periods.identification_end
    group by table_a_lines.person_id
    having bool_and(table_a_lines.widens_scope)
)

{{ period_not_covered('CAD', 'first_day_read', 'last_day_read') }}
union all
{% call finding('cad_measurement_period_unfinished', 'cad_episodes', 'warning', 'count(*)') %}
    The claims end on [min(last_claim_date)], before the measurement periods of [#count(*)] episodes do, so the cost of
    those episodes is understated. Supply later claims, or set cad_identification_start to an earlier date.
{% endcall %}
from episodes cross join periods where episodes.measurement_end > periods.last_claim_date having count(*) > 0
union all
{% call finding('cad_no_episodes', 'cad_episodes', 'warning', 0) %}
    There are no CAD episodes: [#count(*)] people had a revascularization in the identification period, and none of them
    is included. The table cad_funnel shows how many people each exclusion removed.
{% endcall %}
from candidates having count(*) filter (where is_included) = 0
union all
{% call finding('cad_missed_by_published_codes', 'cad_candidates', 'info', 'count(*)') %}
    [#count(*)] people had a coronary bypass in the identification period, but none of their codes is on the measure's
    published list (Table A).
    {% if setting('cad_trigger_codes') == 'complete' %}
        They are still candidates for an episode, because cad_trigger_codes is complete.
    {% else %}
        Set cad_trigger_codes to complete to make them candidates for an episode.
    {% endif %}
{% endcall %}
from missed_people having count(*) > 0
union all
{% set without_tin = 'count(*) - count(tin)' %}
{% call finding('cad_attributions_without_tin', 'medical_claim', 'warning', without_tin) %}
    {{ share_text(without_tin, 'count(*)') }} attributions of an episode to a provider have no tax identification number
    (TIN) on any of the provider's visits, so cad_group_results leaves them out. Supply billing_tin.
{% endcall %}
from attributions having {{ without_tin }} > 0
union all
{% call finding('cad_no_pharmacy_claims', 'pharmacy_claim', 'warning', 0) %}
    There are no pharmacy claims, so episode costs leave out drugs. Supply pharmacy_claim to include them.
{% endcall %}
from drugs having count(*) = 0
union all
{% call finding('cad_unknown_gender', 'eligibility', 'warning', 'count(*)') %}
    [#count(*)] episodes are of people whose gender is neither male nor female. The risk model scores them as not male.
    Supply gender in eligibility if it is known.
{% endcall %}
from episodes inner join people using (person_id) where people.gender is null having count(*) > 0
union all
{% call finding('cad_expected_cost_not_positive', 'cad_episodes', 'warning', 'count(*)') %}
    The risk model gives [#count(*)] episodes an expected cost of zero or less, so their observed-to-expected (O/E)
    ratios have no meaning. The column has_negative_expected_cost in cad_episodes marks them. To fit the model to your
    own claims, set cad_risk_model to refit.
{% endcall %}
from episodes where expected_cost <= 0 having count(*) > 0
union all
{% call finding('cad_expected_cost_tiny', 'cad_episodes', 'warning', 'count(*)') %}
    The risk model expects [#count(*)] episodes to cost under a tenth of the average, which gives observed-to-expected
    (O/E) ratios of up to [cast(max(observed_to_expected) as decimal(18, 1))]. One such episode can dominate a
    provider's mean ratio. The column has_tiny_expected_cost in cad_episodes marks them. Read the median ratio instead,
    or set cad_risk_model to refit.
{% endcall %}
from episodes where has_tiny_expected_cost having count(*) > 0
union all
-- Under 30 episodes, chance alone would often fail either test.
{% call finding('cad_risk_model_fits_badly', 'cad_episodes', 'warning', 'episodes') %}
    The [case when risk_model = 'published' then 'published' else 'refitted' end] risk model fits these episodes badly.
    The overall observed-to-expected (O/E) ratio is [cast(observed_to_predicted as decimal(18, 2))][case
    when r_squared < 0 then ', and a plain average predicts cost better than the model' else '' end].
    [case when risk_model = 'published' then 'To fit the model to your own claims, set cad_risk_model to refit'
    else 'The table cad_risk_evaluation shows how well the other models fit' end].
{% endcall %}
from fit where episodes >= 30 and (observed_to_predicted not between 0.9 and 1.1 or r_squared < 0)
union all
{% set deaths = 'count(*) filter (where gap_caused_by_death)' %}
{% call finding('cad_excluded_by_death', 'cad_candidates', 'info', deaths) %}
    {{ share_text(deaths, 'count(*)') }} candidates died too early in their measurement period to be included, so the
    results describe survivors only.
{% endcall %}
from candidates having {{ deaths }} > 0
union all
{% call finding('cad_events_at_own_amount', 'cad_episode_events', 'info', 'count(*)', 'sum(standard_cost)') %}
    [#count(*)] stays, services or prescription fills in episodes have no standard price, so each is counted at the
    amount on its claim.
{% endcall %}
from episode_events where is_related and price_source = 'own_amount' having count(*) > 0
