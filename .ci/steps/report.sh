# shellcheck shell=bash
# Checks the types and the style of the report's scripts, and installs the browser that its tests drive.
need chromium chromium
need npm npm
(
  cd src/Gridwright.Reporting || exit
  npm ci --no-audit --no-fund --ignore-scripts --loglevel=error
  npm run --silent check
)

# With this set, a missing browser fails the tests instead of skipping them.
GRIDWRIGHT_CHROMIUM=$(command -v chromium)
export GRIDWRIGHT_CHROMIUM
