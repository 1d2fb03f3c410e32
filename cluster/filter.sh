#!/usr/bin/env bash
# Runs `bitmatch filter` as a Slurm job array, with a task for each file or for
# each res/mod part of nauty's genbg, and a dependent merge that joins their
# output in order in DIR/result. Run it again to redo what is missing.
# See docs/scale.md.
set -euo pipefail
# shellcheck source=cluster/submit.bash
source "$(dirname "$0")/submit.bash"

usage="usage: filter.sh DIR FILE... [-- FILTER_FLAG...]
       filter.sh DIR --genbg PARTS GENBG_ARG... [-- FILTER_FLAG...]"
[[ $# -ge 2 && $1 != -* ]] || die "$usage"
dir=$1 kind=files inputs=() flags=()
shift
if [[ $1 == --genbg ]]; then
	kind=genbg parts=${2-}
	need_count PARTS "$parts"
	shift 2
fi
while (($#)) && [[ $1 != -- ]]; do
	inputs+=("$1")
	shift
done
((${#inputs[@]})) || die "$usage"

if [[ $kind == files ]]; then
	parts=${#inputs[@]}
	for i in "${!inputs[@]}"; do
		[[ -f ${inputs[i]} && -r ${inputs[i]} ]] || die "${inputs[i]} is not a readable file"
		inputs[i]=$(realpath -s -- "${inputs[i]}")
	done
else
	genbg=$(program nauty-genbg || program genbg) || die "cannot find nauty-genbg or genbg (Debian: nauty)"
	sizes=()
	for arg in "${inputs[@]}"; do
		[[ $arg != */* ]] || die "leave out '$arg': each task adds its own res/mod"
		[[ $arg == -* ]] || sizes+=("$arg")
	done
	((${#sizes[@]} >= 2)) || die "genbg needs the sizes of both sides, as in: --genbg $parts 7 7"
	flags=(--format graph6 --rows "${sizes[0]}")
	inputs=("$genbg" -q "${inputs[@]}")
fi
flags+=("${@:2}")

enter "$dir" "kind=$kind parts=$parts
inputs=(${inputs[*]@Q})
flags=(${flags[*]@Q})"
if [[ $kind == files ]]; then
	for i in "${!inputs[@]}"; do
		if [[ ${inputs[i]} -nt parts/$i ]]; then
			rm -f "parts/$i" result
		fi
	done
fi
submit "$parts"
