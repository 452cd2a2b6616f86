# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Runs the linters and the tests. Part of ./wayline.

# One line for each suite: the programs that it needs, and the JUnit tag of its *IT classes.
select_suite() {
  case $1 in
    all) need_system; need_lab; need_speakers; need_browser; selection=-DexcludedGroups=cluster,install ;;
    unit) selection=-DskipITs ;;
    system) need_system; selection=-Dgroups=system ;;
    openflow) need ss iproute2; need_lab; selection=-Dgroups=openflow ;;
    pcep) need_routers; need tshark tshark; selection=-Dgroups=pcep ;;
    bgp-ls) need_speakers; selection=-Dgroups=bgp-ls ;;
    p4) need_p4; selection=-Dgroups=p4 ;;
    agent) need_wires; selection=-Dgroups=agent ;;
    chain) need ss iproute2; need_lab; selection=-Dgroups=chain ;;
    faults) need_system; need_lab; selection=-Dgroups=faults ;;
    ui) need_browser; selection=-Dgroups=ui ;;
    cluster) need_lab; need_routers; need curl curl; selection=-Dgroups=cluster ;;
    install) need_system; need git git; selection=-Dgroups=install ;;
    *) die "there is no suite \"$1\". \
The suites are unit, system, openflow, pcep, bgp-ls, p4, agent, chain, faults, ui, cluster and install." ;;
  esac
}

need_system() {
  need ss iproute2
  need curl curl
  need jq jq
  need_daemon promtool prometheus
}

need_speakers() {
  need_routers
  need tshark tshark
  need curl curl
  need_daemon gobgpd gobgpd
}

need_browser() {
  need chromium chromium
  need chromedriver chromium-driver
}

# Without BMv2, which apt does not have, the suite runs only the tests that need no lab.
need_p4() {
  if has simple_switch_grpc; then
    need_wires
    need tshark tshark
  fi
}

show_progress() {
  local line
  while IFS= read -r line; do
    case $line in
      '[INFO] Building '*'['*/*']' | *'Tests run:'*' -- in '*) printf '%s\n' "${line#*] }" ;;
    esac
  done
}

# with_errors STEP LOG: a CI service may keep only the end of the output, and no log.
with_errors() {
  echo "$1; see $2"
  show_errors "$2" 2>&1 | sed -n '1,15s/^/  /p'
}

run_tests() {
  if [[ ${1:-} == -h || ${1:-} == --help ]]; then
    usage
    return
  fi
  # Whatever ends the run before the summary, the last line keeps its form.
  trap 'echo "0 passed, 1 failed, 0 skipped"' EXIT
  (($# <= 1)) || die "name one suite at most."
  select_suite "${1:-all}"
  need shellcheck shellcheck
  need node nodejs
  need npm npm
  # A login for another controller would be refused by the one that the tests start.
  unset WAYLINE_USER WAYLINE_PASSWORD
  find_jdk
  lock_build
  find_maven

  local failures=() log=${work:?}/test.log
  lint_shell || failures+=(--failed-step shellcheck)
  lint_page || failures+=(--failed-step "ESLint or tsc")
  find "${root:?}" -name '.?*' ! -path "$root" -prune -o -type d -path '*/target/*' -prune \
    \( -name surefire-reports -o -name failsafe-reports \) -exec rm -rf {} +
  local options=(--threads 2 --fail-at-end -Dmaven.test.failure.ignore "$selection") lint_log=
  if [[ ${1:-all} == all ]]; then
    options+=(-Dodlparent.{checkstyle,spotbugs,modernizer}.skip)
    copy_for_lint
    lint_log=$work/lint.log
    echo "[ERROR] The build did not get as far as the linters." >"$lint_log"
  fi
  say "Building and testing (log: $log)"
  # shellcheck disable=SC2034 # The functions of build.sh read it.
  sources=$(list_sources)
  if run_maven "${options[@]}" verify 2>&1 | tee "$log" | lint_java_meanwhile "$lint_log" | show_progress; then
    mark_built tools agent lab distribution
  else
    failures+=(--failed-step "$(with_errors "the build, Checkstyle or SpotBugs" "$log")")
  fi
  if [[ -n $lint_log ]] && ! grep -q '^\[INFO\] BUILD SUCCESS' "$lint_log"; then
    failures+=(--failed-step "$(with_errors "Checkstyle or SpotBugs" "$lint_log")")
  fi
  # What the suite cluster measured, which no test asserts.
  sed -n 's/^\[cluster\] //p' "$root"/tests/target/failsafe-reports/*.ClusterIT-output.txt 2>/dev/null || true
  launcher summarize-tests ${failures[@]+"${failures[@]}"}
}
