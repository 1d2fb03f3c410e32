# shellcheck shell=bash
# What census.sh and filter.sh share. A job lives in one folder, which all nodes see:
#
#   plan      what the job is, as shell variables for task.sh
#   parts/I   the output of part I, there only once it is whole
#   logs/     what the tasks and the merge said
#   clusters  the other clusters that sbatch has sent jobs to, if any
#   result    the parts merged

cluster=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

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
	local extra id
	read -ra extra <<<"${BITMATCH_SBATCH_FLAGS-}"
	id=$(env -u SBATCH_ARRAY_INX sbatch --parsable "${extra[@]}" --job-name="$job_name" --chdir="$PWD" "$@") || return
	[[ $id != *\;* ]] || echo "${id#*;}" >>clusters
	echo "${id%;*}"
}

# queued prints the comment, array index and state of each of the job's tasks that
# has not ended. The environment has no say in where it looks or what it sees.
queued() (
	unset "${!SQUEUE_@}" SLURM_CLUSTERS SLURM_BITSTR_LEN
	ask=(env squeue --noheader --all --array --user="$(id -un)" --name="$job_name" --format='%k %K %T')
	"${ask[@]}" || exit
	[[ ! -e clusters ]] || "${ask[@]}" --clusters="$(sort -u clusters | paste -sd, -)"
)

# as_ranges INDEX... prints ascending indexes as lists such as 0-7,9. Slurm limits
# the length of such a list, so scattered indexes take several lines.
as_ranges() {
	local -r longest=1000
	local index from='' to list=''
	for index in "$@" end; do
		if [[ $from && $index != $((to + 1)) ]]; then
			list+=,$from
			((to == from)) || list+=-$to
			from=''
			if [[ $index == end ]] || ((${#list} > longest)); then
				echo "${list#,}"
				list=''
			fi
		fi
		from=${from:-$index} to=$index
	done
}

# submit COUNT queues those of COUNT parts that are neither finished nor under
# way, and a merge that waits for them all.
submit() {
	local count=$1 size=${BITMATCH_ARRAY_SIZE:-1000} tasks first index state part todo list id submitted=0
	local -A live=()
	need_count BITMATCH_ARRAY_SIZE "$size"

	# Slurm limits an array's indexes, so an array counts from the part named in
	# its comment. The queue is read before the folder: a task that ends in
	# between is then seen in one of the two.
	tasks=$(queued) || die "cannot read Slurm's queue"
	while read -r first index state; do
		[[ $state != COMPLETING ]] || continue # it has ended, and on a dead node may stay listed for good
		case $first in
		merge) live[merge]=1 ;;
		[0-9]*) live[$((first + index))]=1 ;;
		esac
	done <<<"$tasks"

	for ((first = 0; first < count; first += size)); do
		todo=()
		for ((part = first; part < first + size && part < count; part++)); do
			[[ -e parts/$part || ${live[$part]-} ]] || todo+=($((part - first)))
		done
		submitted=$((submitted + ${#todo[@]}))
		for list in $(as_ranges "${todo[@]}"); do
			queue --array="$list" --comment="$first" --output="logs/$first+%a" \
				"$cluster/task.sh" "$bitmatch" "$first" >/dev/null || die "sbatch refused the parts from $first on"
		done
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
