# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Runs Maven when sources have changed. Part of ./wayline.
#
# A stamp in .build/ lists the sources that a target was built from, with their checksums. Nothing is installed
# into the local Maven repository, so checkouts cannot affect each other.

list_sources() {
  (cd "${root:?}" && find . \( -name target -o -path './.*' ! -path './.mvn*' -o -path '*/src/test' \) -prune \
    -o -type f \( -name pom.xml -o -path '*/src/main/*' -o -path './parent/*' -o -path './examples/*' \
    -o -path './.mvn/*' \) -exec cksum {} + | LC_ALL=C sort -k 3)
}

# Is the target (tools, agent, lab or distribution) built from $sources?
is_built() {
  local stamp=${work:?}/$1.stamp
  [[ -f $stamp && -f ${launcher_jar:?} && -f ${client_jar:?} && $(<"$stamp") == "$sources" ]] &&
    [[ $1 == tools || $1 == agent || -f ${lab_jar:?} && -f ${bench_jar:?} ]] &&
    [[ $1 != agent || -f ${agent_jar:?} ]] &&
    [[ $1 != distribution || -d ${assembly:?} ]]
}

mark_built() {
  local target
  for target; do
    printf '%s\n' "$sources" >"$work/$target.stamp"
  done
}

# Waits for any other build in this checkout. The lock lasts as long as the calling shell.
lock_build() {
  mkdir -p "$work"
  exec 9>"$work/lock"
  if has flock && ! flock --nonblock 9; then
    say "Waiting for another build in this checkout"
    flock 9
  fi
}

# Maven leaves the output of a deleted resource or model in place, so such a module starts afresh.
clean_after_deletions() {
  local file seen=$work/sources.seen
  if [[ -f $seen ]]; then
    while read -r _ _ file; do
      if [[ $file == ./*/src/main/* && ! -e $root/$file ]]; then
        rm -rf "$root/${file%%/src/main/*}/target"
      fi
    done <"$seen"
  fi
  printf '%s\n' "$sources" >"$seen"
}

call_maven() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow \
--enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}" \
    "${maven:?}" --batch-mode --no-transfer-progress "$@" 9>&-
}

run_maven() {
  clean_after_deletions
  rm -f "$work"/*.stamp
  call_maven --file "$root/pom.xml" "$@"
}

# package MODULES [MAVEN OPTIONS]
package() {
  find_maven
  run_maven -Pq -Dmaven.test.skip --also-make --projects "$@" package >"$work/build.log" 2>&1 ||
    fail_with_log "the build failed" "$work/build.log"
}

# build tools | agent | lab | distribution
build() {
  [[ ${WAYLINE_NO_BUILD:-0} == 0 ]] || return 0
  sources=$(list_sources)
  is_built "$1" || build_now "$1"
}

build_now() (
  lock_build
  if is_built "$1"; then
    return
  elif [[ $1 == tools ]]; then
    say "Building the command line (log: $work/build.log)"
    package tools/launcher,tools/cli
    mark_built tools
  elif [[ $1 == agent ]]; then
    say "Building the agent (log: $work/build.log)"
    package tools/launcher,tools/cli,p4/agent
    mark_built tools agent
  elif [[ $1 == lab ]]; then
    say "Building the lab (log: $work/build.log)"
    package tools/launcher,p4/agent,tools/bench
    mark_built tools agent lab
  else
    say "Building Wayline; the first build downloads OpenDaylight and takes minutes (log: $work/build.log)"
    package tools/launcher,p4/agent,tools/bench,karaf
    mark_built tools agent lab distribution
  fi
)
