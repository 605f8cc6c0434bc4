# Shared by the launchers: finds Java, keeps Weka offline in a private home, and builds when it must.
# The caller sets $root to the checkout.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
target=$root/target
classpath=$target/ssaForecasting.jar:$root/lib/*:$target/weka/*:$target/forecasting/*
offline=-Dweka.packageManager.offline=true
export WEKA_HOME="$target/weka-home"

fail() {
  echo "ssa: $1" >&2
  exit 1
}

command -v "$java" >/dev/null || fail "Java was not found; install a JDK, version 17 or later."

# is_current STAMP PATH...: whether nothing under the paths is newer than the stamp.
is_current() {
  stamp=$1
  shift
  [ -f "$stamp" ] && [ -z "$(cd "$root" && find "$@" -newer "$stamp" | head -n 1)" ]
}

# build STAMP MAVEN-ARGUMENT...
build() {
  stamp=$1
  shift
  command -v mvn >/dev/null || fail "Maven was not found; install it to build this checkout."
  mkdir -p "$target"
  echo "Building ssaForecasting..." >&2
  (cd "$root" && mvn -B -q "$@") </dev/null >"$target/build.log" 2>&1 ||
    fail "The build failed; see $target/build.log."
  touch "$stamp"
}

# A batch job wants throughput, not short pauses; but Java refuses a second collector.
# Garbage that is swept early stays in the caches, and costs no fresh pages.
collector() {
  given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # These choose a collector, or name a file that may.
  case " $given" in *AggressiveHeap* | *" @"* | *OptionsFile=* | *:Flags=*) return ;; esac
  case $given in *GC*) ;; *) echo "-XX:+Use${1:-Parallel}GC" ;; esac
  case $given in *GC* | *-Xm* | *RAM* | *Size=*) ;; *) echo -XX:MaxNewSize=${2:-192m} -Xlog:gc+ergo=off ;; esac
}

# is_small COMMAND FILE [options]: whether this is a forecast or a search of a few hundred series at most,
# or of a few thousand short ones.
is_small() {
  case ${1:-} in forecast | detect) ;; *) return 1 ;; esac
  [ -f "${2:-}" ] && [ -r "$2" ] && bytes=$(wc -c <"$2") && [ $bytes -le 12000000 ] || return 1
  [ $bytes -le 5000000 ] && most=3000 || most=300
  case " $* " in *" -id "*) ids=1 ;; *) ids=0 ;; esac
  # Many columns, or many runs in the first column of a table with ids, suggest many series.
  LC_ALL=C awk -F'[,;\t]' -v ids=$ids -v most=$most '
    $1 != last { runs++; last = $1 }
    NF > 12 || (ids && runs > most) { exit 1 }
    !ids && NR > 20 { exit }' <"$2"
}

# Java's optimising compiler takes seven to twelve CPU seconds to halve the time of the rest, which a small
# job never earns back. The quick one is so cheap that it may take loops early. The numbers are the same.
# JarMain makes the same choice for java -jar.
tuning() {
  if is_small "$@"; then
    collector Serial 64m
    echo -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=3000 -XX:Tier3MinInvocationThreshold=10 \
      -XX:Tier0InvokeNotifyFreqLog=5 -XX:C1MaxInlineSize=20 -XX:C1MaxInlineLevel=4
  else
    collector
  fi
}

# Keeps the classes that a forecast loads, ready to be mapped. Java ignores an archive that does not fit it.
# It is made without the compiler: Java 17 never compiles a method that was archived while it waited for it.
quiet_archive="-Xlog:cds=off -Xlog:cds+dynamic=off -Xlog:class+path=off"
archive() {
  rm -f "$target/ssa.jsa"
  # A long table with a few gaps takes the paths that most do.
  awk -F, 'NR == 1 { print "id,date,sales" } NR > 1 { print "shop," $1 "," (NR % 200 ? $2 : "") }
    NR > 1 { print "item 1," $1 "," $2 % 7 * $3 }' "$root/samples/shop.csv" >"$target/archived.csv"
  "$java" -Xint -XX:ArchiveClassesAtExit="$target/ssa.jsa.$$" "$offline" -cp "$classpath" \
    weka.classifiers.timeseries.ssatool.SSATool forecast "$target/archived.csv" -id id </dev/null >/dev/null 2>&1 &&
    mv "$target/ssa.jsa.$$" "$target/ssa.jsa" 2>/dev/null || true
}
