models:
  - name: int_cad__findings
    description: >
      One input_quality row per CAD finding: uncovered months, unfinished episodes, bypasses that Table A misses, and
      expected costs below zero (rules E1, E4 and E12).
