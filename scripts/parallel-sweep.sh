#!/usr/bin/env bash
# Runs a sweep as shards under GNU parallel, then merges them. Run it again to resume.
# usage: parallel-sweep.sh SHARDS FOLDER CHECK-ARGUMENTS...
# For other machines that share FOLDER and have crayon: PARALLEL='--sshloginfile hosts --workdir .'
set -euo pipefail
shards=${1:?the number of shards} folder=${2:?a folder for the journals}
shift 2
mkdir -p -- "$folder"

journals=() commands=()
for ((shard = 0; shard < shards; shard++)); do
  journals+=("$folder/$shard-of-$shards.journal")
  # A counterexample (1) or a limit (3) is for the merge to report. Bad input (2) ends the whole sweep.
  commands+=("$(printf '%q ' crayon check "$@" --threads 1 --shard "$shard/$shards" --journal "${journals[shard]}") >/dev/null; test \$? -ne 2")
done
printf '%s\0' "${commands[@]}" | PARALLEL_SHELL=$BASH parallel --null --halt now,fail=1 || exit 2
crayon merge "${journals[@]}"
