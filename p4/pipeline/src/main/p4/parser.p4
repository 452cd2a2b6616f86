// Copyright (c) 2026 The Wayline authors.
// SPDX-License-Identifier: EPL-2.0

parser Parse(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start {
        meta.arrival_port = std.ingress_port;
        transition select(std.ingress_port) {
            CPU_PORT: from_controller;
            default: ethernet;
        }
    }

    state from_controller {
        packet.extract(hdr.packet_out);
        transition ethernet;
    }

    state ethernet {
        packet.extract(hdr.ethernet);
        transition select(hdr.ethernet.type) {
            TYPE_IPV6: ipv6;
            TYPE_PROBE: probe;
            default: accept;
        }
    }

    state probe {
        packet.extract(hdr.probe);
        transition accept;
    }

    state ipv6 {
        packet.extract(hdr.ipv6);
        transition select(hdr.ipv6.next_header) {
            NEXT_ROUTING: routing;
            NEXT_IPV6: inner;
            NEXT_TCP: ports;
            NEXT_UDP: ports;
            NEXT_SCTP: ports;
            NEXT_ICMP: icmp;
            default: accept;
        }
    }

    state routing {
        meta.has_srh = true;
        transition select(packet.lookahead<bit<24>>()[7:0]) {
            ROUTING_SRH: srh;
            default: other_routing;
        }
    }

    state other_routing {
        meta.has_srh = false;
        transition accept;
    }

    // The checks of RFC 8986, section 4.1. An SRH with TLVs, or with more SIDs than fit, counts as malformed too.
    state srh {
        packet.extract(hdr.srh);
        verify(hdr.srh.last_entry < MAX_SIDS && hdr.srh.length == (hdr.srh.last_entry + 1) << 1
            && hdr.srh.segments_left <= hdr.srh.last_entry + 1
            && ((bit<16>) hdr.srh.length + 1) << 3 <= hdr.ipv6.payload_length, error.MalformedSrh);
        meta.sids_to_parse = hdr.srh.last_entry + 1;
        transition sid;
    }

    state sid {
        packet.extract(hdr.sids.next);
        meta.sids_to_parse = meta.sids_to_parse - 1;
        transition select(meta.sids_to_parse, hdr.srh.next_header) {
            (0, NEXT_IPV6): inner;
            (0, _): accept;
            default: sid;
        }
    }

    state inner {
        packet.extract(hdr.inner);
        transition accept;
    }

    state ports {
        packet.extract(hdr.ports);
        meta.source_port = hdr.ports.source;
        meta.destination_port = hdr.ports.destination;
        transition accept;
    }

    state icmp {
        transition select(packet.lookahead<bit<8>>()) {
            ICMP_SOLICITATION: ndp;
            ICMP_ADVERTISEMENT: ndp;
            default: accept;
        }
    }

    state ndp {
        packet.extract(hdr.ndp);
        transition select(hdr.ipv6.payload_length) {
            32: ndp_option;
            default: accept;
        }
    }

    state ndp_option {
        packet.extract(hdr.ndp_option);
        transition accept;
    }
}

control Deparse(packet_out packet, in headers_t hdr) {
    apply {
        packet.emit(hdr.packet_in);
        packet.emit(hdr.ethernet);
        packet.emit(hdr.probe);
        packet.emit(hdr.pushed_ipv6);
        packet.emit(hdr.pushed_srh);
        packet.emit(hdr.pushed_sids);
        packet.emit(hdr.ipv6);
        packet.emit(hdr.srh);
        packet.emit(hdr.sids);
        packet.emit(hdr.inner);
        packet.emit(hdr.ports);
        packet.emit(hdr.ndp);
        packet.emit(hdr.ndp_option);
    }
}
