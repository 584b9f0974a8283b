PYTHON ?= python3
PIP_OPTIONS ?=
BIN := .venv/bin

.PHONY: build test lint docs diagrams benchmark test-spark test-spark-syntax clean

build: .venv/.base
	@$(BIN)/python scripts/build.py

test: .venv/.dev
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

lint: .venv/.dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	PROFILING_DB=:memory: $(BIN)/sqlfluff lint --processes 2 models tests analyses

docs: .venv/.base
	$(BIN)/dbt docs generate --static
	@echo "Open target/static_index.html"

diagrams: .venv/.base
	$(BIN)/dbt parse
	$(BIN)/python scripts/diagrams.py

benchmark: .venv/.base
	$(BIN)/python benchmarks/build_time.py $(ARGS)

test-spark: .venv/.spark
	$(BIN)/pytest tests/spark --ignore tests/spark/test_syntax.py

test-spark-syntax: .venv/.spark
	$(BIN)/pytest tests/spark/test_syntax.py

clean:
	rm -rf target logs profiling.duckdb

.venv/.base: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet $(PIP_OPTIONS) --requirement requirements.txt
	$(BIN)/pip install --quiet $(PIP_OPTIONS) --no-deps --no-build-isolation --editable .
	touch $@

.venv/.dev: .venv/.base requirements-dev.txt
	$(BIN)/pip install --quiet $(PIP_OPTIONS) --constraint requirements.txt --requirement requirements-dev.txt
	touch $@

.venv/.spark: .venv/.dev requirements-spark.txt
	$(BIN)/pip install --quiet $(PIP_OPTIONS) --constraint requirements.txt --requirement requirements-spark.txt
	touch $@
