#!/usr/bin/env bash
# Times Strand's commands against whole runs of jshell, compress, sort and ripgrep.
# Run: benchmarks/processes.sh TEXT PATTERN [ROW…]    The large inputs are copies of TEXT.
# The rows are start, compress, loaded, count, list and sort; by default all. STRAND names another build.
# It needs bash 5, hyperfine, rg, compress, GNU coreutils and time, and 2 GB of temporary space.
# shellcheck disable=SC2016 # The shell that hyperfine starts expands the pattern.
set -euo pipefail

fail() {
  echo "processes.sh: $1" >&2
  exit 2
}

[[ $# -ge 2 && -s $1 ]] || fail "give a text file and a pattern to find in it"
rows=("${@:3}")
[[ $# -gt 2 ]] || rows=(start compress loaded count list sort)
for tool in hyperfine rg compress time; do
  type -P "$tool" >/dev/null || fail "$tool is not on the PATH"
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$(realpath "${STRAND:-$(dirname "$0")/../strand}")" "$work/strand"
cp -- "$1" "$work/text"
cd "$work"
export STRAND_HOME=$work PATTERN=$2 PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH LC_NUMERIC=C
runs=${RUNS:-10}

# copies FILE BYTES: fills the file with the text, up to the last whole line that fits.
copies() {
  [[ ! -f $1 ]] || return 0
  seq $(($2 / $(wc -c <text) + 1)) | sed 's/.*/text/' | xargs cat >"$1"
  truncate --size "$2" "$1"
  truncate --size "-$(tail -n 1 "$1" | wc -c)" "$1"
}

# agree STRAND_COMMAND PEER_COMMAND: the answers must be equal before the times mean anything.
agree() {
  cmp --silent <(sh -c "$1") <(sh -c "$2") || fail "these answer differently: $1 and $2"
}

# Prints the median seconds of a command.
seconds() {
  hyperfine --style none --warmup 1 --runs "$runs" --output pipe --export-csv times -n it "$1" 2>/dev/null
  awk -F, 'NR == 2 { print $4 }' times
}

# report NAME STRAND_SECONDS PEER_SECONDS [RESIDENT_KIB]
report() {
  awk -v name="$1" -v ours="$2" -v peer="$3" -v resident="${4:-}" 'BEGIN {
    printf "%-36s %6.3f s %6.3f s %6.2f", name, ours, peer, ours / peer
    print resident == "" ? "" : sprintf(" %6.0f MB", resident * 1024 / 1e6)
  }'
}

# race NAME STRAND_COMMAND PEER_COMMAND
race() {
  local ours peer
  ours=$(seconds "$2")
  peer=$(seconds "$3")
  command time --format %M --output resident sh -c "$2" >/dev/null
  report "$1" "$ours" "$peer" "$(<resident)"
}

# in_session OPTIONS: times a count in the session that is open, from sending its line to the answer.
in_session() {
  local peer="rg -F --count-matches $1 -- \"\$PATTERN\" corpus" expected answer before peer_seconds
  expected=$(./strand search --count ${1:+"$1"} -- "$PATTERN" corpus)
  agree "./strand search --count --no-overlap $1 -- \"\$PATTERN\" corpus" "$peer"
  peer_seconds=$(seconds "$peer")
  : >laps
  for ((run = 0; run < runs; run++)); do
    before=${EPOCHREALTIME/[.,]/}
    echo "search --count $1 -- '${PATTERN//\'/\'\"\'\"\'}'" >&"${session[1]}"
    read -r answer <&"${session[0]}"
    echo "$((${EPOCHREALTIME/[.,]/} - before))e-6" >>laps
    [[ $answer == "$expected" ]] || fail "the loaded corpus gave $answer, and its file $expected"
  done
  report "count${1:+ $1} in 400 MB, loaded, rg" "$(sort -g laps | sed -n "$((runs / 2 + 1))p")" "$peer_seconds"
  report '  the first of those' "$(head -n 1 laps)" "$peer_seconds"
}

row_start() {
  copies small 100000
  printf '%s\n' 'System.out.println(1 + 1)' /exit >line.jsh
  race 'search 100 KB, jshell' './strand search -- "$PATTERN" small' 'jshell -s line.jsh'
}

row_compress() {
  copies medium 100000000
  agree './strand compress medium -o - | compress -d' 'cat medium'
  race 'lzw 100 MB, compress' './strand compress medium -o -' 'compress -c medium'
}

row_loaded() {
  copies corpus 400000000
  coproc session { ./strand; }
  local process=$!
  echo 'load corpus' >&"${session[1]}"
  read -r _ <&"${session[0]}"
  sleep 3 # As a person would, which lets the vector code be compiled.
  in_session ''
  in_session -i
  echo exit >&"${session[1]}"
  wait "$process"
}

row_count() {
  copies large $((2 ** 30))
  local peer='rg -F --count-matches -- "$PATTERN" large'
  agree './strand search --count --no-overlap -- "$PATTERN" large' "$peer"
  race 'count in 1 GiB, rg' './strand search --count -- "$PATTERN" large' "$peer"
}

# ripgrep prints a line once and counts its column in bytes, so only the lines are compared.
row_list() {
  copies large $((2 ** 30))
  local ours='./strand search -- "$PATTERN" large' peer='rg -F -n --column -- "$PATTERN" large'
  agree "$ours | sed '1d; \$d' | awk '{ print \$1 }' | tr -d , | uniq" "$peer | cut -d: -f1"
  race 'list in 1 GiB, rg' "$ours" "$peer"
}

# Each line joins two of the text's, so that few are equal.
row_sort() {
  awk 'BEGIN { srand(1) } { line[NR] = $0 } END {
    for (i = 0; i < 5000000; i++) print line[int(rand() * NR) + 1], line[int(rand() * NR) + 1]
  }' text >lines
  agree './strand sort lines' 'LC_ALL=C sort lines'
  race 'sort 5 million lines, sort' './strand sort lines' 'LC_ALL=C sort lines'
}

for row in "${rows[@]}"; do
  declare -F "row_$row" >/dev/null || fail "there is no row '$row'"
done
rg --version | sed -n 1p
printf '%-36s %8s %8s %6s %9s\n' '' Strand peer ratio resident
for row in "${rows[@]}"; do
  "row_$row"
done
