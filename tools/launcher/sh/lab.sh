# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Gets this machine ready for a lab. Part of ./wayline.

# The lab calls sudo for each step, and cannot ask for a password then. So ask now, and keep the answer fresh.
need_root() {
  ((EUID != 0)) || return 0
  as_root true || die "a lab needs root, for its network namespaces. Run this as root, or install sudo."
  local parent=$$
  (while sleep 60 && kill -0 "$parent" && sudo --non-interactive --validate; do :; done) &>/dev/null &
}

need_namespaces() {
  [[ $(uname) == Linux ]] || die "a lab needs Linux, for its network namespaces."
  need_root
  need ip iproute2
  need socat socat
}

# A lab runs daemons of its own, so the package's are not wanted at the next boot either.
need_daemon() {
  if ! has "$1"; then
    need "$1" "$2"
    ! has systemctl || as_root systemctl disable "$2" &>/dev/null || true
  fi
}

need_routers() {
  need_namespaces
  need_daemon vtysh frr
}

need_wires() {
  need_namespaces
  need nft nftables
  need wirefilter vde-wirefilter
  need ethtool ethtool
  need ping iputils-ping
  need sysctl procps
}

need_lab() {
  need_wires
  need_daemon ovs-vswitchd openvswitch-switch
}

# Taking a lab down must work while the sources do not compile.
prepare_lab() {
  find_jdk
  case " $* " in
    *' -h '* | *' --help '* | '  ' | ' compile '*) build lab ;;
    ' up'*' --p4 '*) need_wires; build lab ;;
    ' up'*' --routers '*) need_routers; build lab ;;
    ' up '*) need_lab; build lab ;;
    *) need_root; [[ -f ${lab_jar:?} ]] || build lab ;;
  esac
}

prepare_bench() {
  find_jdk
  case " $* " in
    *' -h '* | *' --help '* | *' sr '* | *' lsp '* | *' optimize '*) build lab ;;
    *' restconf '*) build distribution ;;
    *) need_lab; build distribution ;;
  esac
}
