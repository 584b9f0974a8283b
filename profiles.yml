physician_profiling:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('PROFILING_DB', 'profiling.duckdb') }}"
      threads: 2
      # The plugin reads input files and applies $PROFILING_MEMORY_LIMIT; module_paths finds it in a checkout.
      module_paths: [src]
      plugins:
        - module: physician_profiling.inputs.plugin
      settings:
        preserve_insertion_order: false
