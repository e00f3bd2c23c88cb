#!/usr/bin/env bash
# Times whole runs of Strand, start-up included, against jshell, compress and ripgrep.
# Run: benchmarks/processes.sh TEXT PATTERN    The large inputs are copies of TEXT.
# It needs hyperfine, rg, compress, GNU time and 1.3 GB of temporary space.
set -euo pipefail

fail() {
  echo "processes.sh: $1" >&2
  exit 2
}

[[ $# == 2 && -s $1 ]] || fail "give a text file and a pattern to find in it"
for tool in hyperfine rg compress time; do
  type -P "$tool" >/dev/null || fail "$tool is not on the PATH"
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$(cd "$(dirname "$0")/.." && pwd)/strand" "$work/strand"
cp -- "$1" "$work/text"
cd "$work"
export STRAND_HOME=$work PATTERN=$2 PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH

seq $((2 ** 30 / $(wc -c <text) + 1)) | sed 's/.*/text/' | xargs cat >large
truncate --size 1G large
head -c 100MB large >medium
head -c 100KB large >small
printf '%s\n' 'System.out.println(1 + 1)' /exit >line.jsh

# The peers must agree with Strand before their times mean anything.
[[ $(./strand search --count --no-overlap -- "$PATTERN" large) == $(rg -F --count-matches -- "$PATTERN" large) ]] ||
  fail "Strand and rg count differently, or the pattern does not occur"
./strand compress medium -o - | compress -d | cmp - medium

# row NAME STRAND_COMMAND PEER_COMMAND
row() {
  hyperfine --style none --warmup 2 --runs 10 --output pipe --export-csv times -n strand "$2" -n peer "$3" 2>/dev/null
  command time --format %M --output resident sh -c "$2" >/dev/null
  awk -F, -v name="$1" -v resident="$(<resident)" '{ median[$1] = $4 } END {
    printf "%-28s %6.2f s %6.2f s %6.2f %6.0f MB\n", name, median["strand"], median["peer"],
      median["strand"] / median["peer"], resident * 1024 / 1e6
  }' times
}

printf '%-28s %8s %8s %6s %9s\n' '' Strand peer ratio resident
# shellcheck disable=SC2016 # The shell that hyperfine starts expands the pattern.
{
  row 'search 100 KB, jshell' './strand search -- "$PATTERN" small' 'jshell -s line.jsh'
  row 'lzw 100 MB, compress' './strand compress medium -o -' 'compress -c medium'
  row 'count in 1 GiB, rg' './strand search --count -- "$PATTERN" large' 'rg -F --count-matches -- "$PATTERN" large'
}
