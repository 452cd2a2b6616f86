// Copyright (c) 2026 The Wayline authors.
// SPDX-License-Identifier: EPL-2.0

#define ADVANCE_TO(index) if (hdr.srh.segments_left == index) { hdr.ipv6.destination = hdr.sids[index].sid; }

// End and End.X (RFC 8986), both with the flavour USD: the last segment decapsulates. An SRH that was inserted is
// removed by the last switch that it names, as with the flavour PSP.
control Endpoint(inout headers_t hdr, inout metadata_t meta, out bool spent) {
    direct_counter(CounterType.packets_and_bytes) sid_traffic;

    action end() {
    }

    action end_x(bit<16> port) {
        meta.port = (bit<9>) port;
    }

    action remove_srh() {
        hdr.srh.setInvalid();
        hdr.sids.pop_front(MAX_SIDS);
        meta.bare = true;
    }

    table local_sids {
        key = { hdr.ipv6.destination: exact @name("sid"); }
        actions = { end; end_x; @defaultonly NoAction; }
        const default_action = NoAction();
        counters = sid_traffic;
        size = 1024;
    }

    apply {
        spent = false;
        if (local_sids.apply().hit) {
            if (hdr.srh.isValid() && hdr.srh.segments_left > 0) {
                hdr.srh.segments_left = hdr.srh.segments_left - 1;
                ADVANCE_TO(0)
                ADVANCE_TO(1)
                ADVANCE_TO(2)
                ADVANCE_TO(3)
                ADVANCE_TO(4)
                ADVANCE_TO(5)
                ADVANCE_TO(6)
                ADVANCE_TO(7)
                if (hdr.srh.segments_left == 0 && (hdr.srh.tag == TAG_INSERTED || !hdr.inner.isValid())) {
                    hdr.ipv6.next_header = hdr.srh.next_header;
                    hdr.ipv6.payload_length = hdr.ipv6.payload_length - (((bit<16>) hdr.srh.length + 1) << 3);
                    remove_srh();
                }
            } else if (hdr.inner.isValid()) {
                hdr.ipv6 = hdr.inner;
                hdr.ipv6.hop_limit = hdr.inner.hop_limit |-| 1;
                hdr.inner.setInvalid();
                remove_srh();
            } else {
                spent = true;
            }
            meta.destination = hdr.ipv6.destination;
        }
    }
}
