# shellcheck shell=bash
# A real one-node Slurm for test.sh, with all its state in one folder.

daemons=()

# await WHAT COMMAND... waits until the command succeeds.
await() {
	local what=$1 tries
	shift
	for ((tries = 0; tries < 1200; tries++)); do
		"$@" && return
		sleep 0.1
	done
	echo "FAIL: gave up waiting for $what" >&2
	exit 1
}

node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
queue_is_empty() {
	local jobs
	jobs=$(squeue --noheader) && [[ -z $jobs ]]
}

# start_slurm DIR must run as root, in a network namespace of its own.
start_slurm() {
	local dir=$1 host
	host=$(hostname -s)
	ip link set lo up
	ip addr add 127.0.0.2/8 dev lo # names do not resolve without a second address
	mkdir -p "$dir"/{state,spool}

	mungekey --create --keyfile="$dir/munge.key"
	munged --foreground --key-file="$dir/munge.key" --socket="$dir/munge.socket" \
		--pid-file="$dir/munge.pid" --seed-file="$dir/munge.seed" >"$dir/munged.log" 2>&1 &
	daemons+=($!)
	await munged test -S "$dir/munge.socket"

	export SLURM_CONF=$dir/slurm.conf
	cat >"$SLURM_CONF" <<-END
		ClusterName=test
		SlurmctldHost=$host(127.0.0.1)
		SlurmUser=root
		AuthInfo=socket=$dir/munge.socket
		CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
		StateSaveLocation=$dir/state
		SlurmdSpoolDir=$dir/spool
		SlurmctldPidFile=$dir/slurmctld.pid
		SlurmdPidFile=$dir/slurmd.pid
		ProctrackType=proctrack/linuxproc
		TaskPlugin=task/none
		MpiDefault=none
		SelectType=select/cons_tres
		SelectTypeParameters=CR_CPU
		SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
		MaxArraySize=3001
		SlurmdParameters=config_overrides
		NodeName=n1 NodeHostname=$host NodeAddr=127.0.0.1 CPUs=2
		PartitionName=test Nodes=n1 Default=YES State=UP
		PartitionName=other Nodes=n1 State=UP
	END
	slurmctld -D >"$dir/slurmctld.log" 2>&1 &
	daemons+=($!)
	slurmd -D -N n1 >"$dir/slurmd.log" 2>&1 &
	daemons+=($!)
	await "the node" node_is_idle
	slurm_is_up=1
}

stop_slurm() {
	local i
	if [[ ${slurm_is_up-} ]]; then
		scancel --partition=test || true
		(await "the last tasks" queue_is_empty) || true
	fi
	for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
		kill "${daemons[i]}" 2>/dev/null || true
		wait "${daemons[i]}" || true
	done
}
