#!/bin/sh
# Times Searcher against String.contains, java.util.regex and hankcs's Aho-Corasick, with one call for each line.
# Usage: benchmarks/lines.sh CORPORA, a folder with sherlock.txt, ru.txt, zh.txt and words.txt (see docs/performance.md).
set -eu
if [ $# -ne 1 ] || [ ! -d "$1" ]; then
  echo "usage: $0 CORPORA (a folder; see docs/performance.md)" >&2
  exit 2
fi
root=$(CDPATH='' cd -P -- "$(dirname "$0")/.." && pwd)
target=$root/benchmarks/lines/target
(cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Pclasspath -pl benchmarks/lines -am package) >&2

# A JVM for each kind of search, so that none is compiled from the profile of another.
for kind in literal regex words; do
  java -cp "$target/classes:$(cat "$target/classpath")" dev.strand.benchmarks.lines.LineBenchmark "$1" "$kind"
done
