# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Runs the linters. Part of ./wayline.

lint_shell() (
  cd "${root:?}" &&
    find . \( -name target -o -path './.*' \) -prune -o -type f \( -name '*.sh' -o -name setenv \) \
      -exec shellcheck --external-sources wayline .ci/run {} +
)

# Installs the linters of tools/jslint, anew whenever its lock file has changed.
install_page_linters() {
  local from=${root:?}/tools/jslint to=${work:?}/jslint
  mkdir -p "$to" && cp -R "$from/." "$to" || return
  cmp -s "$from/package-lock.json" "$to/node_modules/.installed" && return
  say "Installing ESLint and TypeScript (log: $work/npm.log)"
  if ! (cd "$to" && npm ci --include=dev --ignore-scripts --no-audit --no-fund) >"$work/npm.log" 2>&1; then
    tail -n 20 "$work/npm.log" >&2
    return 1
  fi
  cp "$from/package-lock.json" "$to/node_modules/.installed"
}

lint_page() (
  cd "${root:?}" && install_page_linters || return
  local linters=$work/jslint status=0
  "$linters/node_modules/.bin/eslint" --config "$linters/eslint.config.mjs" --max-warnings 0 \
    impl/ui/src/main/resources/web || status=1
  "$linters/node_modules/.bin/tsc" --project "$linters" || status=1
  return "$status"
)

# Call it before the build: tar fails if a folder changes while it is read, as when Maven makes a target in it.
copy_for_lint() {
  rm -rf "${work:?}/lint" && mkdir "$work/lint" &&
    (cd "${root:?}" && tar -cf - --exclude=target .mvn ./*) | tar -xf - -C "$work/lint"
}

# Runs Checkstyle, SpotBugs and Modernizer on the copy, with the processor time that no one else wants.
lint_java_copy() (
  renice -n 19 -p "$BASHPID" || true
  call_maven --file "$work/lint/pom.xml" --fail-never -Dspotbugs.timeout=1800000 -DskipTests verify &&
    rm -rf "$work/lint"
)

# Passes a test run's output on. The system tests mostly wait, so the Java linters run beside them, into the given log.
lint_java_meanwhile() {
  local line
  while IFS= read -r line; do
    printf '%s\n' "$line"
    if [[ -n $1 && $line == '[INFO] Building wayline-tests '* ]]; then
      lint_java_copy </dev/null >"$1" 2>&1 &
    fi
  done
  wait
}
