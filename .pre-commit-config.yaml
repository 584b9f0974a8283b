# The hooks use the pinned tools in .venv: run `make lint` once, then `pre-commit install`.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: .venv/bin/mypy
        language: system
        types: [python]
        pass_filenames: false
      - id: sqlfluff
        name: sqlfluff
        entry: env "PROFILING_DB=:memory:" .venv/bin/sqlfluff lint
        language: system
        files: ^(models|tests|analyses)/.*\.sql$
        require_serial: true
