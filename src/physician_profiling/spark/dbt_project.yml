# dbt loads this folder's macros only for a profile of type profilingspark.
name: dbt_profilingspark
version: "0.1.0"
macro-paths: [macros]
