physician_profiling:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('PROFILING_DB', '') or 'profiling.duckdb' }}"
      # The second thread prepares a model while DuckDB runs another. Where memory is short, the two would compete for it.
      threads: "{{ (1 if env_var('PROFILING_MEMORY_LIMIT', '') else 2) | as_number }}"
      # The plugin reads input files and applies $PROFILING_MEMORY_LIMIT; module_paths finds it in a checkout.
      module_paths: [src]
      plugins:
        - module: physician_profiling.inputs.plugin
      config_options:
        preserve_insertion_order: false
        # By default DuckDB stops to tidy its file after every few models.
        checkpoint_threshold: 256MB

    # Local Spark, reachable only from this machine. docs/reference/spark.md shows a cluster's output.
    spark:
      type: profilingspark
      method: session
      host: unused
      schema: main
      threads: 3
      server_side_parameters:
        spark.master: "{{ env_var('PROFILING_SPARK_MASTER', 'local[*]') }}"
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: "{{ env_var('PROFILING_SPARK_MEMORY', '4g') }}"
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.log.level: ERROR
        spark.sql.warehouse.dir: "{{ env_var('PROFILING_SPARK_DIR', 'profiling.spark') }}/tables"
        spark.hadoop.javax.jdo.option.ConnectionURL: "jdbc:derby:{{ env_var('PROFILING_SPARK_DIR', 'profiling.spark') }}/catalog;create=true"
        spark.sql.shuffle.partitions: "{{ env_var('PROFILING_SPARK_PARTITIONS', '8') }}"
        spark.driver.extraJavaOptions: >-
          {{ env_var('PROFILING_SPARK_JAVA_OPTIONS', '') }} -Dderby.stream.error.method=java.io.OutputStream.nullOutputStream
