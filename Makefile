PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --quiet --disable-pip-version-check

.PHONY: demo test benchmark generated lock

# The examples hold faults on purpose, so exit 1 from the second check is the right result.
demo: .venv/installed
	$(BIN)/pcfcheck check examples/inbox --as-of 2026-12-21
	cd examples && ../$(BIN)/pcfcheck check submissions/nordic-esters.yaml --as-of 2026-12-21
	cd examples && ../$(BIN)/pcfcheck check submissions --as-of 2026-12-21; test $$? -eq 1
	cd examples && ../$(BIN)/pcfcheck calc studies/ester.yaml --as-of 2026-12-21
	mkdir -p build
	cd examples && ../$(BIN)/pcfcheck report submissions -o ../build/report.html --as-of 2026-12-21; test $$? -eq 1

test: .venv/installed-dev .venv/wheels
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pcfcheck pack test
	$(BIN)/pytest --numprocesses auto

benchmark: .venv/installed-dev
	$(PIP) install --constraint requirements.lock --editable '.[benchmark]'
	$(BIN)/python benchmarks/run.py

generated: .venv/installed
	$(BIN)/python tools/schemas.py schemas
	$(BIN)/python tools/reference.py docs/reference

lock: .venv/installed-dev
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --no-header --no-annotate \
		--quiet --output-file requirements.lock

.venv/installed: pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(PIP) install --constraint requirements.lock --editable '.[all]'
	touch $@

.venv/installed-dev: .venv/installed
	$(PIP) install --constraint requirements.lock --editable '.[dev]'
	touch $@

# The tests install pcfcheck into fresh environments from these, and so need no network.
.venv/wheels: .venv/installed
	$(PIP) download --constraint requirements.lock --dest $@ . hatchling
	touch $@
