/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Link;
import org.opendaylight.yangtools.binding.ScalarTypeObject;

/** The values in force of each link, in Prometheus' base units. */
final class LinkMetrics {
    private static final double BYTES_PER_KILOBIT = 125;
    private static final double MILLION = 1e6;

    private LinkMetrics() {
    }

    static void add(Families out, Network network) {
        var name = Labels.of("network", network.getName().getValue());
        out.flag("network_stale", "Whether the network's source has stopped refreshing it.", name,
            network.getStale() != null);
        network.nonnullLink().values().forEach(link -> add(out, link, name.merge(
            Labels.of("link", link.getId(), "source", link.getSource(), "destination", link.getDestination()))));
    }

    private static void add(Families out, Link link, Labels labels) {
        out.flag("link_up", "Whether the link carries traffic.", labels, link.getEnabled());
        out.gauge("link_capacity_bytes_per_second", "The link's bandwidth.", labels,
            value(link.getCapacityKbps()) * BYTES_PER_KILOBIT);
        out.gauge("link_reserved_bytes_per_second", "The bandwidth booked on the link.", labels,
            value(link.getReservedKbps()) * BYTES_PER_KILOBIT);
        out.gauge("link_delay_seconds", "The link's one-way delay.", labels, value(link.getDelayUs()) / MILLION);
        out.gauge("link_loss_ratio", "The share of packets that the link loses.", labels,
            value(link.getLossPpm()) / MILLION);
        if (link.getLoadKbps() != null) {
            out.gauge("link_load_bytes_per_second", "The measured traffic on the link.", labels,
                value(link.getLoadKbps()) * BYTES_PER_KILOBIT);
        }
        if (link.getUtilization() != null) {
            out.gauge("link_utilization_ratio", "The link's load over its capacity.", labels,
                link.getUtilization().decimalValue().doubleValue());
        }
        if (!link.nonnullReading().isEmpty()) {
            out.flag("link_stale", "Whether the samples of one of the link's measurements have stopped coming.", labels,
                link.nonnullReading().values().stream().anyMatch(reading -> Boolean.TRUE.equals(reading.getStale())));
        }
    }

    private static double value(ScalarTypeObject<? extends Number> leaf) {
        return leaf.getValue().doubleValue();
    }
}
