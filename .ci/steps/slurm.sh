# shellcheck shell=bash
# Starts a Slurm of one node for the tests of sweeps: on loopback only, with its own key, socket, ports and files.
if ! command -v slurmctld >/dev/null || ! compgen -G '/usr/lib/*/libnss_wrapper.so' >/dev/null; then
  (
    # Debian would start the packages' own services.
    if [ ! -e /usr/sbin/policy-rc.d ]; then
      trap 'rm /usr/sbin/policy-rc.d' EXIT
      printf '#!/bin/sh\nexit 101\n' | install /dev/stdin /usr/sbin/policy-rc.d
    fi
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurm-wlm libnss-wrapper >/dev/null
  )
fi

slurm=${scratch:?}/slurm
slurm_daemons=()
mkdir -p "$slurm"/{state,spool}

stop_slurm() {
  SLURM_CONF=$slurm/slurm.conf timeout 10 scancel --quiet --partition=tests --signal=KILL --full || true
  SLURM_CONF=$slurm/slurm.conf timeout 10 scancel --quiet --partition=tests || true
  for _ in {1..50}; do
    [ -n "$(SLURM_CONF=$slurm/slurm.conf timeout 2 squeue --noheader 2>/dev/null)" ] || break
    sleep 0.2
  done
  for daemon in "${slurm_daemons[@]}"; do
    kill "$daemon" 2>/dev/null || true
    wait "$daemon" 2>/dev/null || true
  done
}

# "trap -p" prints the words: trap -- COMMAND EXIT. That command still runs, after ours.
stop_slurm_before() {
  # shellcheck disable=SC2064
  trap "stop_slurm; ${3:-}" EXIT
}
eval "stop_slurm_before $(trap -p EXIT)"

# Ports that nothing listens on, below those that the kernel hands out.
slurm_port=$((20000 + RANDOM % 10000))
while grep -qsE ":($(printf '%04X|%04X' "$slurm_port" $((slurm_port + 1)))) " /proc/net/tcp /proc/net/tcp6; do
  slurm_port=$((slurm_port + 2))
done

# The two InAddrAny parameters bind each daemon to the address of the host's name, so that name must be loopback's.
# MaxArraySize is tiny so that the tests need several arrays, and the node claims more than it may have.
cat >"$slurm/slurm.conf" <<CONF
ClusterName=gridwright-tests
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$slurm_port
SlurmdPort=$((slurm_port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$slurm/munge.socket
StateSaveLocation=$slurm/state
SlurmdSpoolDir=$slurm/spool
SlurmctldPidFile=$slurm/slurmctld.pid
SlurmdPidFile=$slurm/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=1
MaxArraySize=3
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4096
PartitionName=tests Nodes=localhost Default=YES MaxTime=30 State=UP
CONF

(umask 077 && head -c 128 /dev/urandom >"$slurm/munge.key")
# Without --force, munged refuses a socket in a folder that only root can enter.
munged --foreground --force --key-file="$slurm/munge.key" --socket="$slurm/munge.socket" \
  --pid-file="$slurm/munged.pid" --seed-file="$slurm/munged.seed" >"$slurm/munged.log" 2>&1 &
slurm_daemons=("$!")
for _ in {1..100}; do
  [ -S "$slurm/munge.socket" ] && break
  sleep 0.1
done

# Each daemon is told that the host's name is "localhost", whatever the machine is called.
start_slurm_daemon() {
  SLURM_CONF=$slurm/slurm.conf LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_HOSTNAME=localhost "$@" >"$slurm/$1.log" 2>&1 &
  slurm_daemons=("$!" "${slurm_daemons[@]}")
}
start_slurm_daemon slurmctld -D
start_slurm_daemon slurmd -D -N localhost

slurm_is_ready() { [ "$(SLURM_CONF=$slurm/slurm.conf timeout 5 sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
for _ in {1..100}; do
  slurm_is_ready && break
  sleep 0.2
done
if ! slurm_is_ready; then
  tail -n 20 "$slurm"/*.log
  exit 1
fi

# The tests use the Slurm that this names, and no other.
export GRIDWRIGHT_TEST_SLURM=$slurm/slurm.conf
