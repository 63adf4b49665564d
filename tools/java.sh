# shellcheck shell=sh
# How every launcher finds and starts Java. It is plain sh, since the download has it too.

# Java takes the shell's place, so the shell ends only by failing. Status 1 would mean a finding.
trap 'exit 3' EXIT

fail() {
  printf 'summarize: %s\n' "$1" >&2
  exit 3
}

needed="Java 17 or newer is needed"
java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "$needed: put java on the PATH, or set JAVA_HOME"
# Unlike -version, this starts no JVM.
java_version=$("$java" -fullversion 2>&1) || fail "$needed, but $java says: $java_version"
java_version=${java_version##*full version \"}
java_version=${java_version%%\"*}
[ "${java_version%%[!0-9]*}" -ge 17 ] 2>/dev/null || fail "$needed, but $java is $java_version"

# Without a locale, as in most containers, Java can open only the files with ASCII names.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) { export LC_ALL=C.UTF-8; } 2>/dev/null ;;
esac

# Starts the command line. The arguments are its jar, the file of JVM options, the folder of examples,
# and then the user's.
start_summarize() {
  jar=$1 jvm_options=$2 examples=$3
  shift 3
  archive=${jar%.jar}.jsa
  made_for="$java $java_version $jar"
  case $jar in *:*) fail "Java cannot run $jar, as its path has a colon" ;; esac
  [ -r "$jar" ] || fail "cannot read $jar"

  archive_is_current || [ ! -w "${jar%/*}" ] || archive_classes
  if archive_is_current && [ -r "$archive" ]; then
    shared=-XX:SharedArchiveFile=$archive
  else
    shared=
  fi
  [ -d /sys/kernel/mm/transparent_hugepage ] && pages=-XX:+UseTransparentHugePages || pages=
  [ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=-Dsummarize.terminal=true || terminal=

  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  exec "$java" "@$jvm_options" ${shared:+"$shared"} $pages $terminal ${JAVA_OPTS:-} -jar "$jar" "$@"
}

# A class archive halves the time to start. The JVM ignores one that was made by another JDK, or for
# a jar with another path or date, so a stamp beside it records those.
archive_is_current() {
  [ -r "$archive.stamp" ] && IFS= read -r stamped <"$archive.stamp" && [ "$stamped" = "$made_for" ] &&
    [ ! "$jar" -nt "$archive.stamp" ] && [ ! "$jar" -ot "$archive.stamp" ]
}

# Runs may do this at the same time. A JDK that can make no archive gets the stamp alone.
archive_classes() {
  draft=$archive.$$
  "$java" "@$jvm_options" -XX:ArchiveClassesAtExit="$draft" -jar "$jar" --saturate "$examples"/library* &&
    mv -f "$draft" "$archive" || rm -f "$draft" "$archive"
  printf '%s\n' "$made_for" >"$draft" && touch -r "$jar" "$draft" &&
    mv -f "$draft" "$archive.stamp" || rm -f "$draft"
} </dev/null >/dev/null 2>&1
