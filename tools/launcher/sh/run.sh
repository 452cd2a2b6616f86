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
client() { run_tool "${client_jar:?}" org.wayline.cli.Main "$@"; }
