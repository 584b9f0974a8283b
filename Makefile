PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/pip
PIP_OPTIONS ?=
PYTEST := OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal
# These need no build but the sample's.
QUICK_TESTS := project/test_unit_tests.py project/test_sample.py project/test_structure.py project/test_docs.py \
	commands/test_explain.py commands/test_report_figures.py inputs/test_input_files.py inputs/test_input_values.py

.PHONY: build test test-quick lint docs diagrams benchmark test-spark test-spark-syntax clean

build: .venv/.base
	@$(BIN)/python scripts/build.py

test: .venv/.dev
	$(PYTEST)

test-quick: .venv/.dev
	$(PYTEST) $(addprefix tests/python/,$(QUICK_TESTS))

lint: .venv/.dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	PROFILING_DB=:memory: $(BIN)/sqlfluff lint models tests analyses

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

# The database stays, because it holds the history, which no build can make again.
clean:
	rm -rf target logs

.venv/.base: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(PIP) install --quiet $(PIP_OPTIONS) --requirement requirements.txt
	$(PIP) install --quiet $(PIP_OPTIONS) --no-deps --no-build-isolation --editable .
	touch $@

.venv/.dev: .venv/.base requirements-dev.txt requirements-postgresql.txt
	$(PIP) install --quiet $(PIP_OPTIONS) --constraint requirements.txt --requirement requirements-dev.txt
	touch $@

.venv/.spark: .venv/.dev requirements-spark.txt
	$(PIP) install --quiet $(PIP_OPTIONS) --constraint requirements.txt --requirement requirements-spark.txt
	touch $@
