#!/usr/bin/env bash
# Starts the workbench of an installed tool on loopback, and fetches its page, every file that the page names, and a plan.
# Usage: serve-tool.sh PATH-TO-CREWLOOM
set -euo pipefail

work=$(mktemp -d)
mkfifo "$work/greeting"
"$1" serve --data "$work/data" --urls http://127.0.0.1:0 --lang en >"$work/greeting" &
server=$!
trap 'kill "$server"; wait "$server"; rm -rf "$work"' EXIT
exec 3<"$work/greeting"
read -r -t 120 -u 3 greeting

fetch() { curl --silent --show-error --fail --noproxy '*' "${greeting##* }$1" "${@:2}"; }

assets=$(fetch / | grep -o '/assets/[^"]*')
grep -q blazor.web.js <<<"$assets"
for path in $assets /openapi/v1.json; do
  fetch "$path" --output /dev/null
done
fetch /api/v1/plans/demo --request POST --output /dev/null
echo "The installed tool serves the workbench."
