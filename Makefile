# Every target sets up what it needs in $(VENV).
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# Compiling every library ahead takes longer than compiling what is imported.
PIP := $(BIN)/python -m pip install --quiet --no-compile
export PIP_DISABLE_PIP_VERSION_CHECK := 1

# A sourced ROS installation would mix its libraries with those of the wheels.
ifdef ROS_DISTRO
unexport PYTHONPATH LD_LIBRARY_PATH AMENT_PREFIX_PATH CMAKE_PREFIX_PATH RMW_IMPLEMENTATION
endif

.PHONY: demo test test-oldest lint install install-ros

demo: install-ros
	$(BIN)/robocal demo

test: $(VENV)/.test install-ros
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest --numprocesses 2 --dist loadfile $(ARGS)

# The releases that ROS 2 Jazzy comes with.
PYTHON312 ?= env PYENV_VERSION=3.12 python3.12
test-oldest:
	$(MAKE) test VENV=.venv-oldest PYTHON="$(PYTHON312)" PINS="--constraint requirements/oldest.txt"

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: $(VENV)/.extras

# Everything but the nodes works without ROS, so only CI stops here if the wheels cannot be had.
install-ros: $(VENV)/.package
	@$(MAKE) --no-print-directory $(VENV)/.ros || { test -z "$$CI" && echo "Going on without ROS." >&2; }

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.package: setup.py | $(BIN)/python
	$(PIP) $(PINS) --editable .
	@touch $@

# The demo needs none of the heavy libraries, and starts sooner without them.
$(VENV)/.extras: setup.py | $(VENV)/.package
	$(PIP) $(PINS) --editable '.[all]'
	@touch $@

$(VENV)/.test: requirements/test.txt requirements/test-robots.txt | $(VENV)/.extras
	$(PIP) $(PINS) --requirement requirements/test.txt
	$(PIP) --no-deps --requirement requirements/test-robots.txt
	@touch $@

$(VENV)/.lint: requirements/lint.txt | $(VENV)/.extras
	$(PIP) --requirement requirements/lint.txt
	@touch $@

$(VENV)/.ros: requirements/ros.txt $(shell find robocal_interfaces -type f) | $(VENV)/.package
	sh requirements/install-ros.sh $(BIN)/python
	@touch $@
