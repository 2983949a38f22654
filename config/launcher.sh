# What the launch scripts share. Set name (for messages), root, module and jar, then source this file: it sets
# java, and builds the jar if that is missing or older than its sources.

fail() {
  echo "$name: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "no java ${JAVA_HOME:+in $JAVA_HOME/bin}${JAVA_HOME:+, }found; install a JDK, 17 or later, or correct JAVA_HOME"

stale() {
  [[ -f $root/pom.xml ]] || return 1
  [[ ! -f $jar ]] ||
    [[ -n $(find "$root/pom.xml" "$root"/{core,parallel,openblas,examples,"$module"}/{pom.xml,src/main} -newer "$jar" -print -quit 2>/dev/null) ]]
}

# A subshell, so that the lock is released when it ends. Two builds at once would spoil each other's files.
build() (
  command -v mvn >/dev/null || fail "Maven is needed to build $jar; install it and try again"
  mkdir -p "$root/core/target" "$root/$module/target"
  # Making a link is atomic on every system, and the link names the process that holds it.
  lock=$root/core/target/build.owner
  until ln -s $$ "$lock" 2>/dev/null; do
    [[ -w $root/core/target ]] || fail "$jar is out of date, and its folder cannot be written"
    holder=$(readlink "$lock") || continue
    if kill -0 "$holder" 2>/dev/null || ps -p "$holder" >/dev/null 2>&1; then sleep 1; else rm -f "$lock"; fi
  done
  trap 'rm -f "$lock"' EXIT
  stale || exit 0
  echo "$name: building ${jar#"$root"/}" >&2
  cd "$root"
  if ! mvn -B -q -pl "$module" -am -Dmaven.test.skip=true package </dev/null >"$module/target/build.log" 2>&1; then
    cat "$module/target/build.log" >&2
    rm -f "$jar"
    fail "the build failed"
  fi
  # Maven leaves the jar alone when its contents would not change.
  touch "$jar"
)

if stale; then
  build
fi

# In the C locale the JVM cannot open a file whose name is not ASCII. It falls back to that locale if any part of
# the one that is asked for is not installed, which makes the locale command complain.
if [[ $OSTYPE != darwin* && $(locale charmap 2>&1 || echo ANSI) =~ ANSI|ASCII|locale: ]]; then
  export LC_ALL=C.UTF-8
fi

read -ra user_options <<<"${JAVA_OPTS:-}"
