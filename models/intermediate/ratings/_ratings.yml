models:
  - name: int_ratings__cases
    description: >
      One row per comparison, subject and case: what every measure hands in to be rated. A subject is a physician or a
      group, and a case is one person's observed and expected cost. A measure gets ratings by adding its rows.

  - name: int_ratings__ratings
    description: >
      One row per comparison and subject, with reliability, shrunken O/E, verdict and cost tier among its peers. This
      project's addition to both methods.
    data_tests:
      - physician_profiling.unique_key:
          name: int_ratings__ratings_key
          arguments: {columns: [comparison, variant, peer_group, subject_id]}
