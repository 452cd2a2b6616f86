/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.List;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * An instance of a network function: a namespace whose {@code eth0} hangs on a switch's port. It knows nothing of
 * chains. It sends each unicast IP frame back as it came, or else routes it, and answers ARP for its own address.
 */
public final class Appliance {
    private static final String TABLE = "netdev function";
    private static final Pattern COUNTER = Pattern.compile("packets (\\d+)");
    private static final Pattern SERVICE = Pattern.compile("(tcp|udp)/(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    private final Site site;
    private final Spec spec;

    Appliance(Site site, Spec spec) {
        this.site = site;
        this.spec = spec;
    }

    public String name() {
        return spec.name();
    }

    public Plan.End port() {
        return spec.port();
    }

    /** Tells whether it takes only the frames that are sent to its MAC address. */
    public boolean isRouted() {
        return spec.routed();
    }

    public String address() {
        return "10.0.1." + spec.number();
    }

    public String mac() {
        return "02:00:00:00:01:%02x".formatted(spec.number());
    }

    /** Makes it a firewall that drops what goes to these ports, such as {@code udp/53}, and nothing else. */
    public void block(List<String> services) {
        replace("firewall", services.stream().map(Appliance::blocking).toList());
    }

    /** Stops it in silence: it passes and answers nothing, while its port stays up. */
    public void hang() {
        replace("fault", List.of("drop"));
    }

    /** Takes the carrier from its port. */
    public void down() {
        ip("link set eth0 down");
    }

    /** Ends a hang, and brings the carrier back. */
    public void up() {
        replace("fault", List.of());
        // A device that goes down loses these. A router takes every destination for a neighbour, and asks for it.
        ip("link set eth0 up" + (isRouted() ? "\naddress replace fe80::1:" + spec.number() + "/64 dev eth0 nodad"
            + "\nroute replace 0.0.0.0/0 dev eth0\nroute replace ::/0 dev eth0" : ""));
    }

    /** Returns how many packets it has let through. */
    public long passed() {
        return count("passed");
    }

    /** Returns how many packets it has dropped as a firewall. */
    public long blocked() {
        return count("blocked");
    }

    /** Returns the words that, run as root, run a command in its namespace. */
    public List<String> command(Object... command) {
        return site.enrolled(Site.in(namespace(), command));
    }

    @Override
    public String toString() {
        return name();
    }

    Spec spec() {
        return spec;
    }

    void build() {
        site.addNamespaces(List.of(namespace()));
        Programs.run("ip", "-n", site.namespace(), "link", "add", port().device(), "up", "type", "veth", "peer",
            "name", "eth0", "address", mac(), "netns", namespace());
        Programs.feed(rules(), Site.in(namespace(), "sh", "-c", "ethtool -K eth0 tx off && ip link set lo up"
            + " && ip link set eth0 addrgenmode none && ip address add \"$0\"/24 dev eth0 && sysctl -qew \"$@\""
            + " && nft -f -", address(), !isRouted() ? List.of("net.ipv6.conf.eth0.disable_ipv6=1")
                : List.of("net.ipv4.ip_forward=1", "net.ipv6.conf.all.forwarding=1",
                    "net.ipv4.conf.all.send_redirects=0", "net.ipv4.conf.eth0.send_redirects=0")));
        up();
    }

    void demolish() {
        // The kernel takes its time over a namespace's devices, and the next function may want this one's name.
        Programs.run("sh", "-c", "ip -n \"$0\" link delete \"$1\" 2>/dev/null; true", site.namespace(),
            port().device());
        site.removeNamespace(namespace());
    }

    /** Returns the rule that drops what goes to a port. */
    private static String blocking(String service) {
        var parts = SERVICE.matcher(service);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw new InvalidInputException("'" + service + "' is no port to block: write it as udp/53 or tcp/23");
        }
        return parts.group(1) + " dport " + Integer.parseInt(parts.group(2)) + " counter name blocked drop";
    }

    private String rules() {
        // An echo of a broadcast would make its sender seem to have moved to this port.
        return """
            table %s {
            counter passed {
            }
            counter blocked {
            }
            chain fault {
            }
            chain firewall {
            }
            chain enter {
            type filter hook ingress device eth0 priority 0; policy drop;
            jump fault
            meta protocol arp accept
            icmpv6 type nd-neighbor-advert accept
            ip daddr %s accept
            meta protocol != { ip, ip6 } drop
            %s drop
            jump firewall
            %s
            counter name passed %s
            }
            }
            """.replace("\n", "%n").formatted(TABLE, address(),
                isRouted() ? "ether daddr != " + mac() : "@ll,0,8 & 1 == 1", Trace.signing(spec.number()),
                isRouted() ? "accept" : "fwd to eth0");
    }

    private long count(String counter) {
        return COUNTER.matcher(Programs.run(Site.in(namespace(), "nft", "list", "counter", TABLE, counter))).results()
            .mapToLong(found -> Long.parseLong(found.group(1))).sum();
    }

    private void replace(String chain, List<String> rules) {
        Programs.feed(Link.replacing(TABLE + " " + chain, rules), Site.in(namespace(), "nft", "-f", "-"));
    }

    private void ip(String commands) {
        Programs.feed(commands + "\n", "ip", "-n", namespace(), "-batch", "-");
    }

    private String namespace() {
        return site.namespace("f" + spec.number());
    }

    /** What a lab remembers of a function. Its number gives it its port, its addresses and its sign in a trace. */
    record Spec(String name, int number, Plan.End port, boolean routed) {
    }
}
