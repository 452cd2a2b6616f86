#!/usr/bin/env bash
# SPDX-License-Identifier: EPL-2.0
# The archive's bin/wayline: runs the controller and the client, and builds and installs nothing. See docs/install.md.
set -euo pipefail

root=$(CDPATH='' cd -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")/.." && pwd)
launcher_jar=$root/tools/wayline-launcher.jar
client_jar=$root/tools/wayline-cli.jar
assembly=$root

# shellcheck source=tools/launcher/sh/toolchain.sh
source "$root/tools/sh/toolchain.sh"
# shellcheck source=tools/launcher/sh/run.sh
source "$root/tools/sh/run.sh"

usage() {
  cat <<'TEXT'
Usage: wayline COMMAND [OPTIONS]

Running Wayline:
  demo             Start, and show each service on the example network.
  start            Start the controller, and wait until it is ready.
  stop             Stop the controller. Its networks and intents are kept.
  status [--json]  Tell whether the controller runs, and where.
  cluster OPTIONS  Make a new home a member of a cluster.

TEXT
}

search_jdks || die "found no JDK of version 21 or later.$unfit
Install one, such as Eclipse Temurin, and set JAVA_HOME to it."

case ${1:---help} in
  -h | --help) usage; client --help ;;
  start | stop | status | cluster) launcher "$@" ;;
  demo) (launcher start >&2); client "$@" ;;
  test | build | archive | lab | bench) die "\"$1\" needs a checkout of Wayline's sources." ;;
  *) client "$@" ;;
esac
