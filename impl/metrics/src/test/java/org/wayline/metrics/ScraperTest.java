/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentMatchers;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.ReadTransaction;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLs;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLsBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.NetworksBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.Reading;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.ReadingBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.Openflow;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.OpenflowBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.SensingBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.ConnectedSwitchBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.PcepBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.Router;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.RouterBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Kbps;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Ppm;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** What the system tests cannot show without devices, or while the controller is well. */
class ScraperTest {
    private final ReadTransaction reading = mock(ReadTransaction.class);
    private Scraper scraper;

    @BeforeEach
    void emptyDatastoreAndNoWriter() {
        var broker = mock(DataBroker.class);
        doReturn(reading).when(broker).newReadOnlyTransaction();
        doReturn(FluentFuture.from(Futures.immediateFuture(Optional.empty()))).when(reading)
            .read(any(), ArgumentMatchers.<DataObjectIdentifier<Networks>>any());
        scraper = new Scraper(broker, input -> Futures.immediateFailedFuture(new IllegalStateException("no writer")));
    }

    @Test
    void answersWithoutAWriterOrAnyProtocol() throws Exception {
        assertThat(lines()).contains("wayline_ready 0.0", "wayline_sessions{protocol=\"p4\",state=\"up\"} 0.0")
            .noneMatch(line -> line.contains("duration"));
    }

    @Test
    void failsWithTheDatastore() {
        answer(DataObjectIdentifier.builder(Networks.class).build(),
            Futures.immediateFailedFuture(new IllegalStateException("no leader")));

        assertThatThrownBy(scraper::scrape).isInstanceOf(ExecutionException.class).hasMessageContaining("no leader");
    }

    @Test
    void showsMeasurements() throws Exception {
        var link = new LinkBuilder().setId("l").setSource("a").setDestination("b").setEnabled(true)
            .setCapacityKbps(kbps(8000)).setReservedKbps(kbps(0)).setLoadKbps(kbps(2000))
            .setUtilization(Decimal64.valueOf("0.25")).setDelayUs(new Microseconds(Uint32.ONE))
            .setLossPpm(new Ppm(Uint32.ZERO))
            .setReading(BindingMap.of(new ReadingBuilder().setQuantity(Reading.Quantity.Load).setStale(true).build()));
        store(DataObjectIdentifier.builder(Networks.class).build(), new NetworksBuilder().setNetwork(BindingMap.of(
            new NetworkBuilder().setName(new EntryName("n")).setStale("its peer is gone")
                .setLink(BindingMap.of(link.build())).build())).build());

        var labels = "{destination=\"b\",link=\"l\",network=\"n\",source=\"a\"} ";
        assertThat(lines()).contains("wayline_link_load_bytes_per_second" + labels + "250000.0",
            "wayline_link_utilization_ratio" + labels + "0.25", "wayline_link_stale" + labels + "1.0",
            "wayline_network_stale{network=\"n\"} 1.0");
    }

    @Test
    void showsSessions() throws Exception {
        store(DataObjectIdentifier.builder(Openflow.class).build(), new OpenflowBuilder()
            .setSensing(new SensingBuilder()
                .setConnectedSwitch(BindingMap.of(new ConnectedSwitchBuilder().setId("openflow:1").build())).build())
            .build());
        store(DataObjectIdentifier.builder(Pcep.class).build(), new PcepBuilder().setRouter(BindingMap.of(
            new RouterBuilder().setAddress("192.0.2.1").setState(Router.State.Up).build(),
            new RouterBuilder().setAddress("192.0.2.2").setState(Router.State.Syncing).build())).build());
        store(DataObjectIdentifier.builder(BgpLs.class).build(), new BgpLsBuilder().setPeer(BindingMap.of(
            new PeerBuilder().setAddress(new IpAddressNoZone(new Ipv4AddressNoZone("192.0.2.3")))
                .setState(Peer.State.Failed).build())).build());

        assertThat(lines()).contains("wayline_session_up{peer=\"openflow:1\",protocol=\"openflow\"} 1.0",
            "wayline_session_up{peer=\"192.0.2.1\",protocol=\"pcep\"} 1.0",
            "wayline_session_up{peer=\"192.0.2.2\",protocol=\"pcep\"} 0.0",
            "wayline_session_up{peer=\"192.0.2.3\",protocol=\"bgp-ls\"} 0.0",
            "wayline_sessions{protocol=\"pcep\",state=\"syncing\"} 1.0",
            "wayline_sessions{protocol=\"pcep\",state=\"down\"} 0.0");
    }

    private List<String> lines() throws Exception {
        return PrometheusTextFormatWriter.create().toDebugString(scraper.scrape()).lines().toList();
    }

    private void store(DataObjectIdentifier<?> path, Object state) {
        answer(path, Futures.immediateFuture(Optional.of(state)));
    }

    private void answer(DataObjectIdentifier<?> path, ListenableFuture<?> answer) {
        doReturn(FluentFuture.from(answer)).when(reading).read(LogicalDatastoreType.OPERATIONAL, path);
    }

    private static Kbps kbps(long value) {
        return new Kbps(Uint64.valueOf(value));
    }
}
