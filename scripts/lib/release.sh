#!/usr/bin/env bash
# Usage: release.sh COMMIT
# Builds the project as it was at an earlier commit, once, and prints where its single-file page is.
. "$(dirname "$0")/setup.sh"

folder=$cache/release-$1
if [ ! -f "$folder/dist/reverse-explorer.html" ]; then
  say "Building $1 in $folder, to compare with (several minutes, once)"
  mkdir -p "$folder"
  git archive "$1" | tar x -C "$folder"
  env -u CARGO_TARGET_DIR "$folder/scripts/build" >&2
fi
echo "$folder/dist/reverse-explorer.html"
