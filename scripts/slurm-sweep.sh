#!/usr/bin/env bash
# One shard of a sweep or a search for each task of a Slurm job array. A task that is requeued resumes from its journal.
# usage: sbatch --array=0-99 slurm-sweep.sh 100 FOLDER CHECK-ARGUMENTS...
# then:  crayon check CHECK-ARGUMENTS... --merge FOLDER/*.journal
# For a search, write `search SEARCH-ARGUMENTS...` in both.
# A task takes shard FIRST_SHARD plus its index, so that several arrays can share more shards than Slurm allows one.
#SBATCH --job-name=crayon
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
shards=${1:?the number of shards} folder=${2:?a folder for the journals}
if [[ ! ${FIRST_SHARD:-0} =~ ^[0-9]{1,6}$ ]]; then echo "$0: FIRST_SHARD must be a whole number" >&2 && exit 2; fi
shard=$((10#${FIRST_SHARD:-0} + ${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array}))
shift 2
command=check
if [[ ${1:-} == search && ! -f search ]]; then command=search && shift; fi
mkdir -p -- "$folder"

status=0
report=$(crayon "$command" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$shard/$shards" \
  --journal "$folder/$shard-of-$shards.journal") || status=$?
if [[ -n $report ]]; then printf '%s\n' "$report"; fi
# Slurm shows any status but 0 as FAILED. A shard that has done its part has not failed, whatever it found.
if ((status == 1)); then exit 0; fi
if ((status == 3)) && [[ $report == *"shard $shard/$shards has no algorithm"* || $report == *"no others in shard $shard/$shards"* ]]; then
  exit 0
fi
exit "$status"
