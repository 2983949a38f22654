# What the launch scripts share. Set name (for messages), root, module and jar, then source this file: it sets
# java, and builds the jar if that is missing or older than its sources.

fail() {
  echo "$name: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "no java ${JAVA_HOME:+in $JAVA_HOME/bin}${JAVA_HOME:+, }found; install a JDK, 17 or later, or correct JAVA_HOME"

stale() {
  [[ ! -f $jar ]] ||
    [[ -n $(find "$root/pom.xml" "$root"/{core,parallel,openblas,examples,"$module"}/{pom.xml,src/main} -newer "$jar" -print -quit 2>/dev/null) ]]
}

# A subshell, so that the lock is released when it ends. Two builds at once would spoil each other's files.
build() (
  command -v mvn >/dev/null || fail "Maven is needed to build $jar; install it and try again"
  mkdir -p "$root/core/target" "$root/$module/target"
  if command -v flock >/dev/null; then
    exec 9>"$root/core/target/build.lock"
    flock 9
    stale || exit 0
  fi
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

# In the C locale the JVM cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

read -ra user_options <<<"${JAVA_OPTS:-}"
