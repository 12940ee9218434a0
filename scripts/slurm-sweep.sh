#!/usr/bin/env bash
# One shard of a sweep or a search for each task of a Slurm job array. A task that is requeued resumes from its journal.
# usage: sbatch --array=0-99 slurm-sweep.sh 100 FOLDER CHECK-ARGUMENTS...
# then:  crayon check CHECK-ARGUMENTS... --merge FOLDER/*.journal
# For a search, write `search SEARCH-ARGUMENTS...` in both.
#SBATCH --job-name=crayon
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
shards=${1:?the number of shards} folder=${2:?a folder for the journals}
shard=${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array}
shift 2
command=check
if [[ ${1:-} == search && ! -f search ]]; then command=search && shift; fi
mkdir -p -- "$folder"
exec crayon "$command" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$shard/$shards" --journal "$folder/$shard-of-$shards.journal"
