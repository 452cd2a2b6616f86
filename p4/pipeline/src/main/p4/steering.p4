// Copyright (c) 2026 The Wayline authors.
// SPDX-License-Identifier: EPL-2.0

#define STEERING_KEY { \
    hdr.ipv6.destination: ternary @name("destination"); \
    hdr.ipv6.source: ternary @name("source"); \
    hdr.ipv6.dscp: ternary @name("dscp"); \
    hdr.ipv6.next_header: ternary @name("protocol"); \
    meta.source_port: ternary @name("source_port"); \
    meta.destination_port: ternary @name("destination_port"); \
}

#define PUSH_SID(index, value) hdr.pushed_sids[index].setValid(); hdr.pushed_sids[index].sid = value
#define TRIM_SID(index) if (hdr.pushed_srh.last_entry < index) { hdr.pushed_sids[index].setInvalid(); }

// The headend. One entry holds a whole policy, so that a single write moves its traffic.
control Steer(inout headers_t hdr, inout metadata_t meta) {
    direct_counter(CounterType.packets_and_bytes) policy_traffic;
    direct_counter(CounterType.packets_and_bytes) agent_policy_traffic;
    bool inserting = false;

    action push(bit<16> port, address_t first, bit<8> last_entry, address_t sid0, address_t sid1, address_t sid2,
            address_t sid3, address_t sid4, address_t sid5, address_t sid6, address_t sid7) {
        meta.port = (bit<9>) port;
        hdr.pushed_ipv6 = hdr.ipv6;
        hdr.pushed_ipv6.destination = first;
        hdr.pushed_ipv6.next_header = NEXT_ROUTING;
        hdr.pushed_ipv6.payload_length = hdr.ipv6.payload_length + 24 + ((bit<16>) last_entry << 4);
        hdr.pushed_srh = {hdr.ipv6.next_header, (last_entry + 1) << 1, ROUTING_SRH, last_entry, last_entry, 0, 0};
        PUSH_SID(0, sid0);
        PUSH_SID(1, sid1);
        PUSH_SID(2, sid2);
        PUSH_SID(3, sid3);
        PUSH_SID(4, sid4);
        PUSH_SID(5, sid5);
        PUSH_SID(6, sid6);
        PUSH_SID(7, sid7);
    }

    // H.Encaps (RFC 8986, section 5.1). The SIDs are in the SRH's order, and first repeats that at last_entry. A port
    // other than 0 stands for an adjacency segment of the headend itself.
    action encapsulate(address_t source, bit<16> port, address_t first, bit<8> last_entry, address_t sid0,
            address_t sid1, address_t sid2, address_t sid3, address_t sid4, address_t sid5, address_t sid6,
            address_t sid7) {
        push(port, first, last_entry, sid0, sid1, sid2, sid3, sid4, sid5, sid6, sid7);
        hdr.pushed_ipv6.source = source;
        hdr.pushed_ipv6.flow_label = meta.flow_hash[19:0];
        hdr.pushed_ipv6.hop_limit = 64;
        hdr.pushed_ipv6.payload_length = hdr.pushed_ipv6.payload_length + 40;
        hdr.pushed_srh.next_header = NEXT_IPV6;
    }

    // Inserts the SRH into the packet itself, whose destination becomes the last segment.
    action insert(bit<16> port, address_t first, bit<8> last_entry, address_t sid1, address_t sid2, address_t sid3,
            address_t sid4, address_t sid5, address_t sid6, address_t sid7) {
        push(port, first, last_entry, hdr.ipv6.destination, sid1, sid2, sid3, sid4, sid5, sid6, sid7);
        // Later switches cannot see the ports, but a label that the host has set must stay (RFC 6437).
        hdr.pushed_ipv6.flow_label = hdr.ipv6.flow_label == 0 ? meta.flow_hash[19:0] : hdr.ipv6.flow_label;
        hdr.pushed_srh.tag = TAG_INSERTED;
        inserting = true;
    }

    // Leaves the packet to the routes, whatever an entry of lower priority says.
    action bypass() {
    }

    table policies {
        key = STEERING_KEY
        actions = { encapsulate; insert; bypass; }
        const default_action = bypass();
        counters = policy_traffic;
        size = 16384;
    }

    // The node's agent owns this table, and the controller all others.
    table agent_policies {
        key = STEERING_KEY
        actions = { encapsulate; insert; bypass; }
        const default_action = bypass();
        counters = agent_policy_traffic;
        size = 4096;
    }

    apply {
        if (policies.apply().miss) {
            agent_policies.apply();
        }
        meta.bare = !hdr.pushed_srh.isValid();
        if (!meta.bare) {
            TRIM_SID(1)
            TRIM_SID(2)
            TRIM_SID(3)
            TRIM_SID(4)
            TRIM_SID(5)
            TRIM_SID(6)
            TRIM_SID(7)
            meta.destination = hdr.pushed_ipv6.destination;
            if (inserting) {
                hdr.ipv6.setInvalid();
            }
        }
    }
}
