#!/usr/bin/env bash
# Runs a sweep or a search as shards under GNU parallel, then merges them. Run it again to resume.
# usage: parallel-sweep.sh SHARDS FOLDER CHECK-ARGUMENTS...
#        parallel-sweep.sh SHARDS FOLDER search SEARCH-ARGUMENTS...
# For other machines that share FOLDER and have crayon: PARALLEL='--sshloginfile hosts --workdir .'
set -euo pipefail
shards=${1:?the number of shards} folder=${2:?a folder for the journals}
shift 2
command=check
if [[ ${1:-} == search && ! -f search ]]; then command=search && shift; fi
if [[ ! $shards =~ ^[1-9][0-9]{0,5}$ ]]; then echo "$0: the number of shards must be a positive whole number" >&2 && exit 2; fi
mkdir -p -- "$folder"

journals=() commands=()
for ((shard = 0; shard < shards; shard++)); do
  journals+=("$folder/$shard-of-$shards.journal")
  # A counterexample (1) or a limit (3) is for the merge to report. Bad input (2) ends the whole sweep.
  commands+=("$(printf '%q ' crayon "$command" "$@" --threads 1 --shard "$shard/$shards" --journal "${journals[shard]}") | grep -E ' is incomplete: |^undecided: .*(limit|journal|interrupted)' >&2; test \${PIPESTATUS[0]} -ne 2")
done
printf '%s\0' "${commands[@]}" | PARALLEL_SHELL=$BASH parallel --null --halt now,fail=1 || exit 2

# A shard that died early has left no journal, or one of an earlier sweep. --merge refuses the latter.
written=()
for journal in "${journals[@]}"; do
  if [[ -s $journal ]]; then written+=("$(realpath -- "$journal")"); fi
done
if ((${#written[@]} == 0)); then echo "$0: incomplete: no shard has written a journal" >&2 && exit 3; fi
crayon "$command" "$@" --merge "${written[@]}"
