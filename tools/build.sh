# shellcheck shell=bash disable=SC2154
# How ./summarize and summarize-local build their jars. Before they source it, they set:
#   root      the checkout
#   module    the name of the module in extras/ that they run
#   products  the files that its build must leave
#   notice    what to say while building

target=$root/extras/$module/target
built=$target/launcher-built

is_current() {
  local file
  for file in "${products[@]}" "$built"; do
    [ -f "$file" ] || return 1
  done
  [ -z "$(
    find "$root"/pom.xml "$root"/summarizer-{core,rdf4j}/{pom.xml,src/main} \
      "$root"/extras/{summarizer-cli,summarizer-diagram,"$module"}/{pom.xml,src/main} \
      -newer "$built" -print -quit 2>/dev/null
  )" ]
}

# Builds the module unless it is current. The arguments are for Maven.
build() {
  ! is_current || return 0
  command -v mvn >/dev/null || fail "the first run needs Maven, and mvn is not on the PATH"
  echo "summarize: $notice" >&2
  touch "$built.next"
  (cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dzip.skip "$@" -pl "extras/$module" -am package) \
    </dev/null >"$target/build.log" 2>&1 || {
    cat "$target/build.log" >&2
    fail "the build failed"
  }
  mv "$built.next" "$built"
}

# Runs a command under the one lock of both launchers, since they build some of the same modules.
locked() {
  local shared=$root/extras/summarizer-cli/target
  mkdir -p "$target" "$shared" || fail "cannot build in $root"
  (
    ! command -v flock >/dev/null || flock 9
    "$@"
  ) 9>"$shared/launcher-lock"
}
