physician_profiling:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('PROFILING_DB', 'profiling.duckdb') }}"
      threads: 2
      settings:
        preserve_insertion_order: false
