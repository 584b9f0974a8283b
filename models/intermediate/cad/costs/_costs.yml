models:
  - name: int_cad__related_stays
    description: One row per stay of a candidate that is related to CAD, and why (CAD section 2; rules E7 and C8).
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        description: "{{ doc('profiling_related_code') }}"

  - name: int_cad__measured_lines
    description: >
      One row per line outside a hospital stay in a candidate's measurement period, paid or not, and why it is related
      (CAD section 2; rule E7).
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        description: "{{ doc('profiling_related_code') }}"
      - name: is_table_b2
        description: True when the line's code is one of Table B2's visits.

  - name: int_cad__stay_events
    description: >
      One row per paid stay with paid days in a candidate's measurement period: why it is related, and per diem times
      days (CAD section 2; section 3, inpatient steps 4 and 7; rules E7 and E8).
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"
      - name: units
        description: The paid days inside the measurement period.

  - name: int_cad__line_events
    description: >
      One row per paid line outside a stay in a candidate's measurement period: why it is related, its category and its
      price (CAD section 2; section 3, all other; rules E7 to E9).
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: category
        description: "{{ doc('profiling_category') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"

  - name: int_cad__fill_events
    description: >
      One row per paid fill whose supply reaches a candidate's measurement period: its Table D ingredient, and daily
      price times days (CAD section 2; section 3, pharmacy; rules E7 and E8).
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"
      - name: units
        description: The days of supply inside the measurement period.

  - name: int_cad__total_costs
    description: One row per candidate with a related event, and the sum of their standard costs (CAD section 5 step 2).
    columns:
      - name: total_cost
        description: "{{ doc('profiling_cad_episodes__total_cost') }}"

  - name: int_cad__episode_events
    description: >
      One row per paid stay, line or fill in an episode's measurement period, related or not, with its standard cost
      (CAD sections 2 and 3; rules E7 to E9). Published as cad_episode_events.
    columns:
      - name: is_related
        description: "{{ doc('profiling_cad_episode_events__is_related') }}"
      - name: category
        description: "{{ doc('profiling_category') }}"

  - name: int_cad__episode_costs
    description: >
      One row per episode and category with a related event (CAD section 5 step 1; rule E9). Published as
      cad_episode_costs.
