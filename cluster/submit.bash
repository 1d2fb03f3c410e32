# shellcheck shell=bash
# What census.sh and filter.sh share. A job lives in one folder, which all nodes see:
#
#   plan      what the job is, as shell variables for task.sh
#   parts/I   the output of part I, there only once it is whole
#   logs/     what the tasks and the merge said
#   result    the parts merged

cluster=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

die() {
	echo "${0##*/}: $*" >&2
	exit 2
}

# program NAME prints the full path of a program, for the nodes to run.
program() {
	local path
	path=$(type -P "$1") && realpath -s -- "$path"
}

need_count() {
	[[ $2 =~ ^[1-9][0-9]{0,5}$ ]] || die "$1 must be a number from 1 to 999999, not '$2'"
}

# enter DIR PLAN goes into the job's folder, and refuses one with another job in it.
enter() {
	type -P sbatch >/dev/null || die "sbatch is not on the PATH; docs/scale.md shows a way without Slurm"
	bitmatch=$(program "${BITMATCH:-bitmatch}") || die "cannot find ${BITMATCH:-bitmatch}; put it on the PATH, or set BITMATCH"
	mkdir -p -- "$1" || die "cannot make the folder $1"
	CDPATH='' cd -P -- "$1" || exit 2
	if [[ -e plan ]]; then
		[[ $(<plan) == "$2" ]] || die "$1 holds another job (see $1/plan); name a new folder"
	else
		[[ -z $(ls) ]] || die "$1 is not empty and holds no job; name a new folder"
		printf '%s\n' "$2" >.plan && mv .plan plan
	fi
	mkdir -p parts logs
	job_name=bitmatch-$(pwd | cksum | cut -d' ' -f1)
}

# queue SBATCH_ARG... submits task.sh, and prints the id of the job.
queue() {
	local extra
	read -ra extra <<<"${BITMATCH_SBATCH_FLAGS-}"
	sbatch --parsable "${extra[@]}" --job-name="$job_name" --chdir="$PWD" "$@"
}

# submit COUNT queues those of COUNT parts that are neither finished nor under
# way, and a merge that waits for them all.
submit() {
	local count=$1 size=${BITMATCH_ARRAY_SIZE:-1000} queued first index part todo id submitted=0
	local -A live=()
	need_count BITMATCH_ARRAY_SIZE "$size"

	# Slurm limits an array's indexes, so an array counts from the part named in
	# its comment. The queue is read before the folder: a task that ends in
	# between is then seen in one of the two.
	queued=$(squeue --noheader --array --user="$(id -un)" --name="$job_name" \
		--states=PENDING,CONFIGURING,RUNNING,SUSPENDED --format='%k %K') || die "cannot read Slurm's queue"
	while read -r first index; do
		case $first in
		merge) live[merge]=1 ;;
		[0-9]*) live[$((first + index))]=1 ;;
		esac
	done <<<"$queued"

	for ((first = 0; first < count; first += size)); do
		todo=
		for ((part = first; part < first + size && part < count; part++)); do
			if [[ ! -e parts/$part && -z ${live[$part]-} ]]; then
				todo+=,$((part - first))
				submitted=$((submitted + 1))
			fi
		done
		[[ $todo ]] || continue
		queue --array="${todo#,}" --comment="$first" --output="logs/$first+%a" \
			"$cluster/task.sh" "$bitmatch" "$first" >/dev/null || die "sbatch refused the parts from $first on"
	done

	if ((submitted == 0)) && [[ ${live[merge]-} ]]; then
		echo "nothing to submit: $job_name is still in the queue"
	elif ((submitted == 0)) && [[ -e result ]]; then
		echo "nothing to submit: $PWD/result is finished"
	else
		# A singleton starts once all earlier jobs of its name have ended, well or
		# not. So it never hangs in the queue, and its log says what is missing.
		id=$(queue --dependency=singleton --comment=merge --output=logs/merge \
			"$cluster/task.sh" "$bitmatch" merge) || die "sbatch refused the merge"
		echo "submitted $submitted of $count parts as $job_name; job $id will write $PWD/result"
	fi
}
