# shellcheck shell=bash
# What the scripts that write results/ share. Source it from the top of the project.
crayon=$(realpath "${CRAYON:-build/crayon}")
commit=$(git rev-parse --short HEAD 2>/dev/null || echo unknown)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
export time_format='%1R s elapsed, %1U s of processor time'

# usage: record_heading ARGUMENTS TIME
record_heading() {
  echo "command: crayon $1"
  echo "version: $("$crayon" --version), commit $commit"
  echo "machine: $(nproc) cores of $(lscpu | sed -n 's/^Model name: *//p'), $(uname -sm)"
  echo "date:    $(date -u +%F)"
  echo "time:    $2"
}

bundled_names() { "$crayon" show | awk 'NR > 1 { print $1 }'; }
