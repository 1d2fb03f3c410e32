#!/usr/bin/env bash
# What Slurm runs for census.sh and filter.sh, in the job's folder:
#
#   task.sh BITMATCH FIRST   does part FIRST + SLURM_ARRAY_TASK_ID
#   task.sh BITMATCH merge   merges the parts
set -euo pipefail
bitmatch=$1
kind='' n='' parts='' inputs=() flags=()
# shellcheck source=/dev/null
source ./plan
export GOMAXPROCS=${SLURM_CPUS_ON_NODE:-1}

# into FILE COMMAND... makes FILE the command's output, whole or not at all.
into() {
	local file=$1
	shift
	rm -f "$file".unfinished.* # of tasks that were killed outright
	unfinished=$file.unfinished.$SLURM_JOB_ID
	trap 'rm -f "$unfinished"' EXIT
	"$@" >"$unfinished"
	sync "$unfinished"
	mv "$unfinished" "$file"
}

filter_genbg() { "${inputs[@]}" "$1/$parts" | "$bitmatch" filter "${flags[@]}"; }

do_part() {
	case $kind in
	census) exec "$bitmatch" census "$n" --shard "$1/$parts" -o "parts/$1" --checkpoint-every 1m ;;
	files) into "parts/$1" "$bitmatch" filter "${flags[@]}" "${inputs[$1]}" ;;
	genbg) into "parts/$1" filter_genbg "$1" ;;
	esac
}

add_up() {
	local file sum=0
	for file; do
		sum=$((sum + $(<"$file")))
	done
	echo "$sum"
}

join() { printf '%s\n' "$@" | xargs cat; }

merge() {
	local part files=() missing=()
	for ((part = 0; part < parts; part++)); do
		files+=("parts/$part")
		[[ -e parts/$part ]] || missing+=("$part")
	done
	if ((${#missing[@]})); then
		echo "missing parts: ${missing[*]}; see their logs, and submit again" >&2
		exit 2
	fi
	if [[ $kind == census ]]; then
		into result "$bitmatch" census merge --json "${files[@]}"
	elif [[ " ${flags[*]} " =~ \ (--count(=true)?|-[v]?c[v]?)\  ]]; then
		into result add_up "${files[@]}"
	else
		into result join "${files[@]}"
	fi
}

if [[ $2 == merge ]]; then
	merge
else
	do_part $(($2 + SLURM_ARRAY_TASK_ID))
fi
