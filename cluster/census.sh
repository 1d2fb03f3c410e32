#!/usr/bin/env bash
# Runs `bitmatch census N` as a Slurm job array with a dependent merge, which
# writes the JSON to DIR/result. Run it again to redo what is missing.
# See docs/scale.md.
set -euo pipefail
# shellcheck source=cluster/submit.bash
source "$(dirname "$0")/submit.bash"

(($# == 3)) || die "usage: census.sh DIR N SHARDS"
dir=$1 n=$2 parts=$3
[[ $n == [1-8] ]] || die "N must be a number from 1 to 8, not '$n'"
need_count SHARDS "$parts"

enter "$dir" "kind=census n=$n parts=$parts"
submit "$parts"
