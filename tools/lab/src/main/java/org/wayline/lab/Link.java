/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * One direction of a link between switches. Each switch port {@code sNpP} is a veth, whose peer {@code wNpP} is an
 * end of the wire; nftables carries frames from end to end, and on the way counts them, drops them or sends them
 * through a {@link DelayLine}. So the sender has counted a frame that the wire loses, and the receiver has not.
 */
public final class Link {
    private static final int MILLION = 1_000_000;
    private static final int QUEUE_MS = 50;
    private static final int QUEUE_MIN_FRAMES = 8;
    private static final int ETHERNET_BYTES = 14;

    private final Wiring wiring;
    private final Site site;
    private final Plan.Trunk trunk;
    private final Plan.End from;
    private final Plan.End to;
    private final Set<Plan.Trunk> changed;

    Link(Wiring wiring, Plan.Trunk trunk, boolean forward, Set<Plan.Trunk> changed) {
        this.wiring = wiring;
        this.trunk = trunk;
        this.changed = changed;
        site = wiring.site();
        from = forward ? trunk.left() : trunk.right();
        to = forward ? trunk.right() : trunk.left();
    }

    /** Returns its name in the controller. */
    public String id() {
        return wiring.linkId(from, to);
    }

    public Plan.End source() {
        return from;
    }

    public Plan.End destination() {
        return to;
    }

    /** Returns the link as it was planned, whatever has been set since. */
    public Plan.Trunk planned() {
        return trunk;
    }

    public Link reverse() {
        return new Link(wiring, trunk, !from.equals(trunk.left()), changed);
    }

    /** Sets the delay of both directions. */
    public void setDelayUs(long delayUs) {
        changed.add(trunk);
        if (delayUs > 0) {
            new DelayLine(site, trunk).set(delayUs);
        }
        nft(carry(delayUs > 0) + reverse().carry(delayUs > 0));
    }

    /** Sets the rate of both directions; 0 lifts the limit. The controller is not told. */
    public void setRateKbps(long rateKbps) {
        changed.add(trunk);
        batch("tc", shaper(rateKbps) + reverse().shaper(rateKbps));
    }

    /** Drops a share of the frames at random, in this direction alone. */
    public void setLossPpm(long lossPpm) {
        changed.add(trunk);
        var condition = lossPpm >= MILLION ? "" : "numgen random mod " + MILLION + " < " + lossPpm;
        nft(replace("fault", lossPpm == 0 ? List.of() : List.of(condition + " drop")));
    }

    /** Drops everything in both directions, while the ports stay up. */
    public void blackhole() {
        setLossPpm(MILLION);
        reverse().setLossPpm(MILLION);
    }

    /** Takes the carrier from both ports. */
    public void down() {
        changed.add(trunk);
        batch("ip", carrier("down") + reverse().carrier("down"));
    }

    public void up() {
        batch("ip", carrier("up") + reverse().carrier("up"));
    }

    /** Puts both directions back as planned. */
    public void restore() {
        nft(Stream.of(this, reverse()).map(each -> each.replace("fault", List.of()) + each.replace("count", List.of()))
            .collect(Collectors.joining()));
        setDelayUs(trunk.delayUs());
        setRateKbps(trunk.rateKbps());
        up();
        changed.remove(trunk);
    }

    /** Returns how many frames the sending port has counted. */
    public long sentPackets() {
        return statistic(from, "tx_packets");
    }

    /** Returns how many frames the receiving port has counted. */
    public long receivedPackets() {
        return statistic(to, "rx_packets");
    }

    /** Begins to count, from zero, the IPv4 and IPv6 packets that enter with these code points, labelled or not. */
    public void countDscp(int... codePoints) {
        changed.add(trunk);
        nft(replace("count", IntStream.of(codePoints).boxed().flatMap(DscpRules::counting).toList()));
    }

    /** Returns the count for a code point that was given to {@link #countDscp}. */
    public long packets(int dscp) {
        return DscpRules.sum(dscp, Programs.run(Site.in(site.namespace(), "nft", "list", "chain", table(), "count")));
    }

    @Override
    public String toString() {
        return id();
    }

    /** Returns the commands for {@code ip} that make this direction's port and wire end. */
    String devices() {
        return "link add " + from.device('s') + " mtu " + wiring.mtu() + " type veth peer name " + from.device('w')
            + " mtu " + wiring.mtu() + "\nlink set " + from.device('s') + " up\n" + carrier("up");
    }

    /** Returns the nftables rules that make this direction's wire. */
    String rules() {
        return "table " + table() + " {\nchain count {\n}\nchain fault {\n}\nchain carry {\n}\n"
            + "chain enter {\ntype filter hook ingress device " + from.device('w') + " priority 0; policy drop;\n"
            + "jump count\njump fault\njump carry\n}\n}\n" + carry(trunk.delayUs() > 0);
    }

    /** Returns the command for {@code tc} that sets this direction's rate. */
    String shaper(long rateKbps) {
        var qdisc = "qdisc replace dev " + (trunk.shapedAtPort() ? from.device('s') : to.device('w')) + " root ";
        // A byte per millisecond is 8 kbit/s.
        return qdisc + (rateKbps == 0 ? "pfifo" : "tbf rate " + rateKbps + "kbit burst "
            + Math.max(2 * (wiring.mtu() + ETHERNET_BYTES), rateKbps / 8) + " limit "
            + Math.max(QUEUE_MIN_FRAMES * wiring.mtu(), rateKbps / 8 * QUEUE_MS)) + "\n";
    }

    /** Returns the nftables commands that give a chain these rules and no others. */
    static String replacing(String chain, List<String> rules) {
        return "flush chain " + chain + "\n"
            + rules.stream().map(rule -> "add rule " + chain + " " + rule + "\n").collect(Collectors.joining());
    }

    private String carry(boolean delayed) {
        // Open vSwitch sends on all ports through one socket. A frame in a queue would fill that socket's buffer and
        // stall the other links, so the wire carries a copy.
        return replace("carry", List.of("dup to " + (delayed ? from.device('t') : to.device('w'))));
    }

    private String carrier(String state) {
        return "link set " + from.device('w') + " " + state + "\n";
    }

    private String replace(String chain, List<String> rules) {
        return replacing(table() + " " + chain, rules);
    }

    private String table() {
        return "netdev " + from.device('w');
    }

    private long statistic(Plan.End end, String name) {
        return Long.parseLong(Programs.run(
            Site.in(site.namespace(), "cat", "/sys/class/net/" + end.device('s') + "/statistics/" + name)).strip());
    }

    private void nft(String rules) {
        Programs.feed(rules, Site.in(site.namespace(), "nft", "-f", "-"));
    }

    private void batch(String tool, String commands) {
        Programs.feed(commands, tool, "-n", site.namespace(), "-batch", "-");
    }
}
