// Copyright (c) 2026 The Wayline authors.
// SPDX-License-Identifier: EPL-2.0

// An SRv6 router for BMv2's v1model. docs/p4.md says what each table holds.

#include <core.p4>
#include <v1model.p4>

#include "headers.p4"
#include "parser.p4"
#include "steering.p4"
#include "endpoint.p4"

control Route(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    counter(512, CounterType.packets_and_bytes) received;
    counter(5, CounterType.packets) drops;
    Steer() steer;
    Endpoint() endpoint;
    bit<1> to_locator = 0;

    action discard(bit<32> reason) {
        drops.count(reason);
        mark_to_drop(std);
    }

    action reflect(bit<32> switch_id) {
        hdr.probe.peer = switch_id;
        hdr.probe.peer_port = (bit<16>) std.ingress_port;
        hdr.probe.peer_received = std.ingress_global_timestamp;
        hdr.probe.stage = PROBE_BACK;
        std.egress_spec = std.ingress_port;
    }

    action trunk() {
        meta.on_trunk = true;
    }

    action advertise() {
        hdr.ethernet.destination = hdr.ethernet.source;
        hdr.ethernet.source = ROUTER_MAC;
        hdr.ipv6.destination = hdr.ipv6.source;
        hdr.ipv6.source = hdr.ndp.target;
        hdr.ipv6.payload_length = 32;
        hdr.ndp.type = ICMP_ADVERTISEMENT;
        // Router, solicited, override.
        hdr.ndp.flags = 0xe0000000;
        hdr.ndp_option = {2, 1, ROUTER_MAC};
        meta.ndp_length = 32;
        meta.answered = true;
        std.egress_spec = std.ingress_port;
        truncate(86);
    }

    // ECMP over count ports, 16 bits each from the low end, so that a single write changes a route. A CRC is linear,
    // so the salt goes through a multiplication: without it, every switch would split the same flows alike.
    action to_switches(bit<256> ports, bit<8> count, bit<32> salt, bit<1> locator) {
        bit<32> mixed = (meta.flow_hash ^ salt) * 0x9e3779b1;
        mixed = (mixed ^ (mixed >> 15)) * 0x85ebca6b;
        bit<8> index = (bit<8>) (((mixed >> 16) * (bit<32>) count) >> 16);
        std.egress_spec = (bit<9>) (ports >> (index << 4));
        to_locator = locator;
    }

    action to_host(bit<16> port, mac_t mac) {
        std.egress_spec = (bit<9>) port;
        hdr.ethernet.destination = mac;
    }

    action to_controller() {
        std.egress_spec = CPU_PORT;
    }

    // One entry, for the stage PROBE_OUT, tells the switch its number.
    table identity {
        key = { hdr.probe.stage: exact @name("stage"); }
        actions = { reflect; @defaultonly discard; }
        const default_action = discard(DROP_OTHER);
        size = 1;
    }

    // The ports that lead to other switches. Traffic from all others is steered, and may not address a SID.
    table trunks {
        key = { std.ingress_port: exact @name("port"); }
        actions = { trunk; @defaultonly NoAction; }
        const default_action = NoAction();
        size = 512;
    }

    table gateways {
        key = {
            std.ingress_port: exact @name("port");
            hdr.ndp.target: exact @name("address");
        }
        actions = { advertise; @defaultonly to_controller; }
        const default_action = to_controller();
        size = 1024;
    }

    table routes {
        key = { meta.destination: lpm @name("destination"); }
        actions = { to_switches; to_host; to_controller; @defaultonly discard; }
        const default_action = discard(DROP_NO_ROUTE);
        size = 65536;
    }

    apply {
        received.count((bit<32>) std.ingress_port);
        if (hdr.packet_out.isValid()) {
            std.egress_spec = (bit<9>) hdr.packet_out.egress_port;
        } else if (std.parser_error != error.NoError) {
            discard(meta.has_srh ? DROP_MALFORMED_SRH : DROP_OTHER);
        } else if (hdr.probe.isValid() && hdr.probe.stage == PROBE_BACK) {
            hdr.probe.returned = std.ingress_global_timestamp;
            hdr.probe.stage = PROBE_DONE;
            to_controller();
        } else if (hdr.probe.isValid()) {
            identity.apply();
        } else if (hdr.ndp.isValid() && hdr.ipv6.hop_limit == 255) {
            if (hdr.ndp.type != ICMP_SOLICITATION || hdr.ipv6.source == 0) {
                to_controller();
            } else if (gateways.apply().hit) {
                clone_preserving_field_list(CloneType.I2E, CPU_SESSION, 1);
            }
        } else if (!hdr.ipv6.isValid() || hdr.ethernet.destination != ROUTER_MAC || hdr.ipv6.source[127:118] == 0x3fa) {
            // A link-local source (fe80::/10) is never routed.
            discard(DROP_OTHER);
        } else if (hdr.ipv6.hop_limit <= 1) {
            discard(DROP_HOP_LIMIT);
        } else {
            hdr.ipv6.hop_limit = hdr.ipv6.hop_limit - 1;
            meta.destination = hdr.ipv6.destination;
            // An SRH hides the ports, and its destination changes, so there the flow label speaks for the flow.
            hash(meta.flow_hash, HashAlgorithm.crc32, 32w0, {hdr.ipv6.source, hdr.ipv6.destination,
                hdr.ipv6.flow_label, meta.source_port, meta.destination_port}, 64w0x100000000);
            bool spent = false;
            trunks.apply();
            if (!meta.on_trunk) {
                steer.apply(hdr, meta);
            } else if (hdr.ethernet.source == BARE_MAC) {
                meta.bare = true;
            } else {
                endpoint.apply(hdr, meta, spent);
            }
            if (spent) {
                discard(DROP_OTHER);
            } else if (hdr.ipv6.isValid() && hdr.ipv6.hop_limit == 0) {
                // That of a packet which has just been decapsulated.
                discard(DROP_HOP_LIMIT);
            } else if (meta.port != 0) {
                std.egress_spec = meta.port;
            } else {
                routes.apply();
                if (to_locator == 1 && meta.bare) {
                    discard(DROP_FROM_OUTSIDE);
                }
            }
            if (std.egress_spec != CPU_PORT) {
                hdr.ethernet.source = meta.bare && meta.port != 0 ? BARE_MAC : ROUTER_MAC;
            }
        }
    }
}

control Send(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    counter(512, CounterType.packets_and_bytes) sent;

    apply {
        sent.count((bit<32>) std.egress_port);
        if (std.egress_port == CPU_PORT) {
            hdr.packet_in = {(bit<16>) meta.arrival_port};
        } else if (hdr.probe.isValid() && hdr.probe.stage == PROBE_OUT) {
            hdr.probe.queued = std.ingress_global_timestamp;
            hdr.probe.sent = std.egress_global_timestamp;
        } else if (hdr.probe.isValid()) {
            hdr.probe.peer_sent = std.egress_global_timestamp;
        }
    }
}

control Verify(inout headers_t hdr, inout metadata_t meta) {
    apply {
    }
}

control Checksum(inout headers_t hdr, inout metadata_t meta) {
    apply {
        update_checksum(meta.answered, {hdr.ipv6.source, hdr.ipv6.destination, meta.ndp_length, 24w0,
            hdr.ipv6.next_header, hdr.ndp.type, hdr.ndp.code, hdr.ndp.flags, hdr.ndp.target, hdr.ndp_option.type,
            hdr.ndp_option.length, hdr.ndp_option.mac}, hdr.ndp.checksum, HashAlgorithm.csum16);
    }
}

V1Switch(Parse(), Verify(), Route(), Send(), Checksum(), Deparse()) main;
