/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Host;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Table;

/** The hosts of one switch. An address is believed only from the port of its subnet. */
public final class Neighbours {
    static final int MOST_HOSTS = 4096;
    static final int MOST_SOUGHT = 64;
    private static final long SOLICIT_GAP = TimeUnit.SECONDS.toNanos(1);
    private static final long QUIET = TimeUnit.MINUTES.toNanos(5);
    private static final int MOST_UNANSWERED = 5;

    private final Map<InetAddress, Neighbour> known = new HashMap<>();
    private final Map<InetAddress, Sought> sought = new HashMap<>();
    private final Device device;

    public Neighbours(Device device) {
        this.device = device;
    }

    /** Takes over the hosts that a switch delivers to, which an earlier run has learnt. */
    public void adopt(List<Entry> held, long now) {
        for (var entry : held) {
            if (entry.table() == Table.ROUTES && entry.parameters().containsKey("mac")
                    && !entry.key().fields().isEmpty()) {
                var address = entry.key().fields().get("destination").address();
                int port = entry.parameters().get("port").intValue();
                if (belongs(address, port)) {
                    known.putIfAbsent(address, new Neighbour(port, entry.parameters().get("mac").longValue(), now, 0));
                }
            }
        }
    }

    /** Learns from a frame, or asks for the host that it is meant for. Returns whether the hosts changed. */
    public boolean heard(int port, byte[] frame, long now) {
        if (!Frames.isIpv6(frame)) {
            return false;
        }
        var announced = Frames.announced(frame);
        if (announced.isPresent()) {
            return learn(announced.orElseThrow(), port, Frames.sourceMac(frame), now);
        }
        var address = Frames.destination(frame);
        var neighbour = known.get(address);
        if (neighbour != null) {
            // Its route is still being written.
            device.send(neighbour.port, Frames.deliveredTo(neighbour.mac, frame));
        } else if (sought.size() < MOST_SOUGHT && !sought.containsKey(address) && solicit(address)) {
            sought.put(address, new Sought(List.of(frame.clone()), now));
        }
        return false;
    }

    /** Asks after quiet hosts, and forgets those that are gone. Call it once a second. */
    public void age(long now) {
        sought.values().removeIf(search -> now - search.at >= SOLICIT_GAP);
        known.entrySet().removeIf(entry -> entry.getValue().unanswered >= MOST_UNANSWERED
            || !belongs(entry.getKey(), entry.getValue().port));
        known.entrySet().stream().filter(entry -> now - entry.getValue().heardAt > QUIET).limit(MOST_SOUGHT)
            .filter(entry -> solicit(entry.getKey())).forEach(entry -> entry.setValue(entry.getValue().asked()));
    }

    public List<Entry> entries() {
        return known.entrySet().stream()
            .map(entry -> Entries.host(entry.getKey(), entry.getValue().port, entry.getValue().mac)).toList();
    }

    public List<Host> hosts() {
        var hosts = new TreeMap<Long, Host>();
        known.forEach((address, neighbour) -> hosts.merge(neighbour.mac, new Host(Frames.format(neighbour.mac),
            device.name(), Integer.toString(neighbour.port), Set.of(address)), (first, next) -> new Host(first.mac(),
                first.node(), first.port(), Stream.concat(first.addresses().stream(), Stream.of(address))
                    .collect(Collectors.toSet()))));
        return List.copyOf(hosts.values());
    }

    public boolean isFull() {
        return known.size() >= MOST_HOSTS;
    }

    private boolean learn(InetAddress address, int port, long mac, long now) {
        if (!belongs(address, port) || !Frames.isHostMac(mac) || isFull() && !known.containsKey(address)) {
            return false;
        }
        var search = sought.remove(address);
        if (search != null) {
            search.waiting.forEach(frame -> device.send(port, Frames.deliveredTo(mac, frame)));
        }
        var old = known.put(address, new Neighbour(port, mac, now, 0));
        return old == null || old.mac != mac || old.port != port;
    }

    private boolean belongs(InetAddress address, int port) {
        return device.registration().subnetOf(address).filter(subnet -> subnet.port() == port).isPresent();
    }

    private boolean solicit(InetAddress address) {
        return device.registration().subnetOf(address)
            .filter(subnet -> device.send(subnet.port(), Frames.solicitation(subnet.gateway(), address))).isPresent();
    }

    private record Neighbour(int port, long mac, long heardAt, int unanswered) {
        Neighbour asked() {
            return new Neighbour(port, mac, heardAt, unanswered + 1);
        }
    }

    private record Sought(List<byte[]> waiting, long at) {
    }
}
