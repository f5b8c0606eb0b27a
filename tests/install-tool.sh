#!/usr/bin/env bash
# Packs the tool from a clone of the last commit, installs it outside the checkout, and runs the demo there.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone --quiet "$checkout" "$work/clone"
(cd "$work/clone" && dotnet pack src/Crewloom.Cli --configuration Release --output "$work/packages" --verbosity quiet --disable-build-servers)
rm -rf "$work/clone"

# With no other source, the tool can only be the one just packed.
cd "$work"
dotnet tool install Crewloom.Cli --tool-path tools --source "$work/packages"

tools/crewloom demo --out demo --calendars --lang en
for file in roster.csv open-seats.csv summary.json roster.xlsx report.html calendars/D001.ics; do
  test -s "demo/$file" || { echo "The installed tool did not write $file." >&2; exit 1; }
done

tools/crewloom init scenario --lang en
tools/crewloom check scenario demo/roster.xlsx --lang en
"$checkout/tests/serve-tool.sh" tools/crewloom
echo "The installed tool runs outside the checkout."
