models:
  - name: int_cad__related_stays
    description: >
      One row per stay of a candidate that is related to coronary artery disease, with the reason (CAD section 2;
      rules E7 and C8). {{ doc('profiling_about_cad') }}
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        description: "{{ doc('profiling_related_code') }}"

  - name: int_cad__measured_lines
    description: >
      One row per claim line outside a hospital stay in a candidate's measurement period, whether or not it was paid. A
      related line has the reason that it is related (CAD section 2; rule E7). {{ doc('profiling_about_cad') }}
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        description: "{{ doc('profiling_related_code') }}"
      - name: is_table_b2
        description: True when the line's code is one of the evaluation and management codes in Table B2.

  - name: int_cad__stay_events
    description: >
      One row per paid stay that has paid days in a candidate's measurement period, with the reason if it is related.
      Its standard cost is its per diem times those days (CAD section 2; section 3, inpatient steps 4 and 7;
      rules E7 and E8). {{ doc('profiling_about_cad') }}
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"
      - name: units
        description: The number of the stay's paid days that fall inside the measurement period.

  - name: int_cad__line_events
    description: >
      One row per paid claim line outside a stay in a candidate's measurement period, with its cost category, its
      standard price, and the reason if it is related (CAD section 2; section 3, all other services; rules E7 to E9).
      {{ doc('profiling_about_cad') }}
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
      One row per paid prescription fill whose supply reaches into a candidate's measurement period, with its Table D
      ingredient if it has one. Its standard cost is its daily price times its days in that period (CAD section 2;
      section 3, pharmacy; rules E7 and E8). {{ doc('profiling_about_cad') }}
    columns:
      - name: related_reason
        description: "{{ doc('profiling_related_reason') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"
      - name: units
        description: The number of the fill's days of supply that fall inside the measurement period.

  - name: int_cad__total_costs
    description: >
      One row per candidate who has a related event, with the sum of the standard costs of their related events
      (CAD section 5 step 2). {{ doc('profiling_about_cad') }}
    columns:
      - name: total_cost
        description: "{{ doc('profiling_cad_episodes__total_cost') }}"

  - name: int_cad__episode_events
    description: >
      One row per paid stay, claim line or prescription fill in an episode's measurement period, related or not, with
      its standard cost (CAD sections 2 and 3; rules E7 to E9). The mart `cad_episode_events` publishes these rows and
      gives the details. {{ doc('profiling_about_cad') }}
    columns:
      - name: is_related
        description: "{{ doc('profiling_cad_episode_events__is_related') }}"
      - name: category
        description: "{{ doc('profiling_category') }}"

  - name: int_cad__episode_costs
    description: >
      One row per episode and cost category in which it has a related event (CAD section 5 step 1; rule E9). The mart
      `cad_episode_costs` publishes these rows and gives the details. {{ doc('profiling_about_cad') }}
