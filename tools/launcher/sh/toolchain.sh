# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Finds or installs a JDK, Maven and system packages. Part of ./wayline.

# The launcher's own files: logs, stamps and Maven. They lie outside target/, which a clean build deletes.
work=${root:?}/.build
maven_version=3.9.16
# dpkg and the lab need these, which a plain su leaves out.
PATH=$PATH:/usr/sbin:/sbin

say() { printf '%s\n' "$*" >&2; }
die() { say "wayline: $*"; exit 1; }
has() { command -v "$1" >/dev/null; }

as_root() {
  if ((EUID == 0)); then "$@"; else has sudo && sudo "$@"; fi
}

# Runs a command as root, and keeps the packages that it installs from starting services. Debian asks policy-rc.d for
# leave to do so; a machine's own policy stands.
without_services() {
  # shellcheck disable=SC2016 # The inner shell expands these.
  as_root bash -c 'if [[ ! -e $0 ]]; then
      trap "rm -f $0" EXIT
      printf "#!/bin/sh\nexit 101\n" >"$0" && chmod +x "$0"
    fi
    "$@"' /usr/sbin/policy-rc.d "$@"
}

# Installs the first of the given packages that apt offers, and fails if there is none.
apt_install() {
  has apt-get || return 1
  mkdir -p "$work"
  local package log=$work/apt.log
  say "Looking for $1 with apt (log: $log)"
  # One unreachable source fails the update, and the others may still have the package.
  as_root apt-get update >"$log" 2>&1 || true
  for package; do
    if apt-get --simulate install "$package" >>"$log" 2>&1; then
      say "Installing $package"
      without_services env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=120 install --yes \
        --no-install-recommends "$package" >>"$log" 2>&1
      return
    fi
  done
  return 1
}

# need PROGRAM PACKAGE
need() {
  has "$1" || apt_install "$2" || die "$1 is missing, and apt could not install it. Install the package $2."
}

# Sets JAVA_HOME to the first JDK of 21 or later, and notes the others in $unfit. Reading the release file saves
# starting each JVM.
search_jdks() {
  local homes=("${JAVA_HOME:-}") parents parent home version
  if has java; then
    home=$(readlink -f "$(command -v java)")
    homes+=("${home%/bin/java}")
  fi
  IFS=: read -ra parents <<<"${WAYLINE_JDK_DIRS:-/usr/lib/jvm:/usr/java:/opt:/opt/java:\
${HOME:-}/.sdkman/candidates/java:${HOME:-}/.jdks:/Library/Java/JavaVirtualMachines}"
  for parent in "${parents[@]}"; do
    homes+=("$parent"/* "$parent"/*/Contents/Home)
  done
  unfit=
  for home in "${homes[@]}"; do
    [[ -x $home/bin/java && -r $home/release && $(<"$home/release") =~ JAVA_VERSION=\"(1\.)?([0-9]+) ]] || continue
    version=${BASH_REMATCH[2]}
    if ((version < 21)); then
      [[ $unfit == *" $home "* ]] || unfit+=$'\n'"  $home is Java $version"
    elif [[ ! -x $home/bin/javac ]]; then
      unfit+=$'\n'"  $home has no compiler"
    else
      export JAVA_HOME=$home
      return
    fi
  done
  return 1
}

find_jdk() {
  search_jdks || { apt_install openjdk-21-jdk-headless openjdk-25-jdk-headless temurin-21-jdk temurin-25-jdk &&
    search_jdks; } || die "found no JDK of version 21 or later, and could not install one with apt.$unfit
Install one, such as Eclipse Temurin, and set JAVA_HOME to it."
}

# OpenDaylight's parent POMs need 3.9.5.
maven_fits() {
  has "$1" && [[ $("$1" --batch-mode --version 2>/dev/null) =~ Apache\ Maven\ 3\.9\.([0-9]+) ]] &&
    ((BASH_REMATCH[1] >= 5))
}

# Maven is an artifact like any other, so an old one can fetch it through the user's own mirror and proxy.
fetch_maven() {
  need mvn maven
  say "Fetching Maven $maven_version"
  local scratch=$work/maven-download
  rm -rf "$scratch"
  mkdir -p "$scratch"
  (cd "$scratch" && mvn --batch-mode org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. &&
    tar -xzf ./*.tar.gz) >"$work/maven.log" 2>&1 || fail_with_log "could not fetch Maven" "$work/maven.log"
  mv "$scratch/apache-maven-$maven_version" "$work/"
  rm -rf "$scratch"
}

find_maven() {
  maven=${WAYLINE_MAVEN:-$work/apache-maven-$maven_version/bin/mvn}
  if [[ -n ${WAYLINE_MAVEN:-} || -x $maven ]]; then
    return
  elif maven_fits mvn; then
    maven=mvn
  else
    fetch_maven
  fi
}

# Shows Maven's errors without its advice, or else the end of the log.
show_errors() {
  sed -n -e '/To see the full stack trace/q' -e '/^\[ERROR\] ./p' -e '/^\[WARN[A-Z]*\] .*\.java:/p' "$1" |
    awk 'NR <= 40 { print } END { exit NR == 0 }' >&2 || tail -n 20 "$1" >&2
}

fail_with_log() {
  show_errors "$2"
  die "$1. The whole log is $2"
}
