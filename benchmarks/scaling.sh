#!/usr/bin/env bash
# Pipes a text, and then ten times as much, through each streaming command in a 256 MB heap.
# Fails if a count is wrong, or if the larger run takes over 15 times as long.
# Run: benchmarks/scaling.sh [MIB]    The smaller input has MIB mebibytes, 100 by default.
# shellcheck disable=SC2317 # The cases are called by name.
set -euo pipefail

small=${1:-100}
if [[ ! $small =~ ^[1-9][0-9]*$ ]]; then
  echo "scaling.sh: '$small' is not a number of mebibytes" >&2
  exit 2
fi
strand=$(cd "$(dirname "$0")/.." && pwd)/strand
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export STRAND_HOME=$work JAVA_OPTS="${JAVA_OPTS:-} -Xmx256m" LC_ALL=C TIMEFORMAT=%R

# Each input is a run of copies of one mebibyte, so the right counts follow from that of one copy.
"$strand" generate english-like --size $((1024 * 1024 - 1)) -o prose >/dev/null
echo >>prose
tr '\n' ' ' <prose >one-line
tr -c a a <prose >all-a
printf '%s\n' Holmes Watson morning >names

copies() { seq "$2" | sed "s/.*/$1/" | xargs cat; }
occurrences() { grep -o "$@" prose | wc -l; }

search() { copies prose "$1" | "$strand" search --count Holmes -; }
search_in_one_line() { copies one-line "$1" | "$strand" search --count Holmes -; }
search_matching_everywhere() { copies all-a "$1" | "$strand" search --count a -; }
search_for_a_list() { copies prose "$1" | "$strand" search --count -f names -; }
regex_by_lines() { copies prose "$1" | "$strand" regex --count --lines '[A-Z][a-z]+ Holmes' -; }
compress_and_expand() {
  copies prose "$1" | "$strand" compress - -o - | "$strand" expand - -o - | wc -c
}

# seconds CASE MIB COUNT_IN_ONE_COPY
seconds() {
  { time "$1" "$2" >count 2>&3; } 3>&2 2>&1 || exit 1
  if (($(<count) != $2 * $3)); then
    echo "scaling.sh: $1 counted $(<count) in $2 MiB, not $(($2 * $3))" >&2
    exit 1
  fi
}

status=0
# row CASE COUNT_IN_ONE_COPY
row() {
  local start once tenfold
  start=$(seconds "$1" 1 "$2")
  once=$(seconds "$1" "$small" "$2")
  tenfold=$(seconds "$1" $((10 * small)) "$2")
  awk -v name="${1//_/ }" -v start="$start" -v once="$once" -v tenfold="$tenfold" 'BEGIN {
    net = once > start ? sprintf("%.1f", (tenfold - start) / (once - start)) : "-"
    printf "%-27s %8.2f s %8.2f s %8.2f s %6.1f %14s\n", name, start, once, tenfold, tenfold / once, net
    exit tenfold > 15 * once
  }' || status=1
}

printf '%-27s %10s %10s %10s %6s %14s\n' '' '1 MiB' "$small MiB" "$((10 * small)) MiB" ratio 'less start-up'
row search "$(occurrences Holmes)"
row search_in_one_line "$(occurrences Holmes)"
row search_matching_everywhere $((1024 * 1024))
row search_for_a_list "$(occurrences -f names)"
row regex_by_lines "$(occurrences -E '[A-Z][a-z]+ Holmes')"
row compress_and_expand $((1024 * 1024))
exit $status
