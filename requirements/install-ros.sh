#!/bin/sh
# Install the ROS wheels and robocal_interfaces into the environment of the Python given as $1.
# The interfaces take minutes to build, so their wheel is kept under a hash of its sources.
set -eu
python=$1
cd "$(dirname "$0")/.."
if [ "$(uname -sm)" != "Linux x86_64" ]; then
  echo "The ROS wheels exist for Linux on x86-64 only." >&2
  exit 1
fi
"$python" -m pip install --quiet --no-compile --requirement requirements/ros.txt

hash=$({ "$python" --version; find robocal_interfaces -type f | LC_ALL=C sort | xargs sha256sum; } | sha256sum | cut -c1-16)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/robocal/interfaces-$hash
if [ ! -d "$cache" ]; then
  echo "Building robocal_interfaces. This takes about two minutes, once." >&2
  "$python" -m pip wheel --quiet --no-deps --wheel-dir "$cache.$$" ./robocal_interfaces
  mv "$cache.$$" "$cache"
fi
"$python" -m pip install --quiet --no-deps --force-reinstall "$cache"/*.whl
