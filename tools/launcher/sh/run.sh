# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Hands over to Java. Part of ./wayline, and of the archive's bin/wayline.

# These programs end within seconds, so the JVM is tuned to start quickly.
run_java() {
  [[ -f ${1%%:*} ]] || die "${1%%:*} is missing. Run ./wayline build, without WAYLINE_NO_BUILD."
  exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dwayline.checkout="${root:?}" -cp "$@"
}
launcher() { run_java "${launcher_jar:?}" -Dwayline.distribution="${assembly:?}" org.wayline.launcher.Main "$@"; }
run_tool() {
  # In the C locale, Java drops the accents from its arguments and from file names.
  [[ $(locale charmap 2>/dev/null) != ANSI_X3.4-1968 ]] || export LC_ALL=C.UTF-8
  run_java "$@"
}

# Makes a class-data archive of what the client loads, once for each jar and JDK. If that fails, the file stays empty.
share_classes() {
  [[ -f ${client_jar:?} && (! -e $1 || $client_jar -nt $1 || $client_jar -ot $1) ]] || return 0
  # It is made under another name, since other clients may be starting. An installation may be read-only.
  { mkdir -p "${1%/*}" && : >"$1.$$"; } 2>/dev/null || return 0
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$1.$$" \
    -cp "$client_jar" org.wayline.cli.Warmup </dev/null >/dev/null 2>&1 || rm -f "$1.$$"
  touch -r "$client_jar" "$1.$$"
  mv -f "$1.$$" "$1"
}
client() {
  local jdk classes certificate=${WAYLINE_HOME:-${root:?}/.wayline}/etc/tls/certificate.pem
  jdk=$(cksum <"$JAVA_HOME/release")
  classes=${work:?}/client-${jdk%% *}.jsa
  share_classes "$classes"
  if [[ -z ${WAYLINE_URL:-} && -r $certificate ]]; then
    export WAYLINE_URL=https://127.0.0.1:${WAYLINE_PORT:-8181} WAYLINE_CA_FILE=${WAYLINE_CA_FILE:-$certificate}
  fi
  # The JVM starts without an archive that does not fit, and would say so among the results.
  run_tool "${client_jar:?}" -XX:SharedArchiveFile="$classes" -Xlog:disable org.wayline.cli.Main "$@"
}
