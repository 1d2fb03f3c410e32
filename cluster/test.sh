#!/usr/bin/env bash
# Tests the scripts on a real one-node Slurm that listens on a private loopback.
# Each job loses a task to SIGKILL, is submitted again, and must then give what
# one process gives. Needs root, and Debian's slurm-wlm, munge, iproute2 and nauty.
set -euo pipefail
cluster=$(CDPATH='' cd "$(dirname "$0")" && pwd)
PATH=$PATH:/usr/sbin:/sbin

fail() {
	echo "FAIL: $*" >&2
	exit 1
}

if [[ ${1-} != --inside ]]; then
	for tool in slurmctld slurmd sbatch munged mungekey ip unshare nauty-genbg; do
		type -P "$tool" >/dev/null || fail "$tool is missing: apt-get install slurm-wlm munge iproute2 util-linux nauty"
	done
	((EUID == 0)) || fail "Slurm's daemons and unshare -n need root: sudo env \"PATH=\$PATH\" $0"
	unshare -n true || fail "cannot make a network namespace; in a container, that needs CAP_SYS_ADMIN"
	work=$(mktemp -d /tmp/bitmatch-cluster.XXXXXX)
	chmod 755 "$work" # munged wants its socket to be reachable
	go build -C "$cluster/.." -o "$work/bitmatch" ./cmd/bitmatch
	unshare -n "$cluster/test.sh" --inside "$work" || fail "the logs are in $work"
	rm -r "$work"
	echo PASS
	exit
fi

# Settings meant for a real cluster must not reach this one.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SINFO_@}" BITMATCH_SBATCH_FLAGS
[[ -z $(ip -oneline address) ]] || fail "--inside is for a new network namespace; run $0 without arguments"
cd "$2"
# shellcheck source=cluster/testdata/slurm.bash
source "$cluster/testdata/slurm.bash"
trap stop_slurm EXIT
start_slurm "$PWD/slurm"

export REAL_BITMATCH=$PWD/bitmatch BITMATCH=$cluster/testdata/bitmatch
export HELD_PART=3 BITMATCH_ARRAY_SIZE=3 # four parts make two arrays

# None of these may hide a task from the scripts.
misleading=(SQUEUE_{PARTITION,ACCOUNT,QOS,LICENSES,NAMES}"=other" SQUEUE_USERS=nobody SQUEUE_STATES=FAILED
	SQUEUE_FORMAT=%i SQUEUE_FORMAT2=jobid SQUEUE_{ARRAY_UNIQUE,PRIORITY,SIBLING,FEDERATION}"=1"
	SLURM_CLUSTERS=other SLURM_BITSTR_LEN=1 'BASH_FUNC_squeue%%=() { :; }')

# says TEXT COMMAND... runs a command that must print the text.
says() {
	local output
	output=$("${@:2}" 2>&1) || true
	[[ $output == *"$1"* ]] || fail "${*:2}: wanted '$1', got '$output'"
}

# survives SCRIPT DIR ARG... runs a job of four parts. Its result must equal the file "want".
survives() {
	local setting dir=$2 job=("$cluster/$1" "${@:2}")
	says "submitted 4 of 4 parts" "${job[@]}"
	await "part $HELD_PART to get halfway" test -e "$dir/held"
	says "still in the queue" "${job[@]}"
	for setting in "${misleading[@]}"; do
		says "still in the queue" env "$setting" "${job[@]}"
	done
	scancel --signal=KILL --full "$(<"$dir/held")"
	await "the first attempt" queue_is_empty
	[[ ! -e $dir/result && ! -e $dir/parts/$HELD_PART ]] || fail "$dir: a killed task left its output"
	says "missing parts: $HELD_PART;" cat "$dir/logs/merge"

	says "submitted 1 of 4 parts" "${job[@]}"
	await "the second attempt" queue_is_empty
	[[ -s want ]] || fail "$dir: one process gives nothing"
	cmp want "$dir/result" || fail "$dir: the result is not that of one process"
	says "is finished" "${job[@]}"
	[[ $(cd "$dir/parts" && shopt -s dotglob && echo *) == "0 1 2 3" ]] || fail "$dir: litter among the parts: $(ls -A "$dir/parts")"
	[[ $(sort "$dir/started" | xargs) == "0 1 2 3 3" ]] || fail "$dir: these parts ran: $(xargs <"$dir/started")"
	echo "ok   ${job[*]#"$cluster/"}"
}

./bitmatch census 6 --json >want
survives census.sh census 6 4
says "resuming shard 3/4" cat census/logs/3+0
says "holds another job" "$cluster/census.sh" census 6 5
says "is not empty" "$cluster/census.sh" slurm 6 4

files=("in 0.g6" "in'1.g6" in2.g6 in3.g6)
for i in "${!files[@]}"; do
	nauty-genbg -q 5 5 "$i/4" >"${files[i]}"
done
./bitmatch filter --format graph6 --invert "${files[@]}" >want
survives filter.sh "many files" "${files[@]}" -- --format graph6 --invert

nauty-genbg -q 4 4 >in2.g6
./bitmatch filter --format graph6 --invert "${files[@]}" >want
says "submitted 1 of 4 parts" "$cluster/filter.sh" "many files" "${files[@]}" -- --format graph6 --invert
await "the changed file" queue_is_empty
cmp want "many files/result"
echo "ok   a changed file is filtered again"

nauty-genbg -q 5 6 | ./bitmatch filter --format graph6 --rows 5 --cover rows --count >want
survives filter.sh genbg --genbg 4 5 6 -- --cover rows --count

echo "not a graph" >bad.g6
says "submitted 2 of 2 parts" "$cluster/filter.sh" bad in2.g6 bad.g6 -- --format graph6
await "the bad file" queue_is_empty
[[ ! -e bad/result ]] || fail "a job with a bad line has a result"
says "bad.g6" cat bad/logs/0+1
[[ $(ls -A bad/parts) == 0 ]] || fail "a failed part left $(ls -A bad/parts)"
echo "ok   a bad line fails its part"

# Listed one by one, these tasks would be too many for Slurm. They are held, and never run.
large=(env BITMATCH_ARRAY_SIZE=3000 BITMATCH_SBATCH_FLAGS=--hold SBATCH_ARRAY_INX=0-1 "$cluster/census.sh" large 7 3000)
held_tasks() { squeue --noheader --array --format=%K | sort -n; }
says "submitted 3000 of 3000 parts" "${large[@]}"
cmp <(held_tasks) <({ echo N/A && seq 0 2999; } | sort -n) || fail "the wrong tasks of a large array are queued"
says "still in the queue" env SLURM_BITSTR_LEN=1 "${large[@]}"
scancel --partition=test
await "the large array to go" queue_is_empty
seq -f large/parts/%g 0 3 2999 | xargs touch
says "submitted 2000 of 3000 parts" "${large[@]}"
cmp <(held_tasks) <({ echo N/A && seq 1 3 2999 && seq 2 3 2999; } | sort -n) || fail "the wrong scattered tasks are queued"
says "still in the queue" "${large[@]}"
echo "ok   an array of 3000 tasks, whole and scattered"
