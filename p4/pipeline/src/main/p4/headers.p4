// Copyright (c) 2026 The Wayline authors.
// SPDX-License-Identifier: EPL-2.0

// The longest segment list. The parser and the steering actions hold exactly this many.
#define MAX_SIDS 8

typedef bit<48> mac_t;
typedef bit<128> address_t;
typedef bit<48> micros_t;

const bit<9> CPU_PORT = 255;
// Packets that the controller should learn from are copied by this session.
const bit<32> CPU_SESSION = 1;
// Every switch routes under one address, so no switch needs to know another's.
const mac_t ROUTER_MAC = 0x02574c000001;
// The source of a frame whose last segment was this link. What the host put in it must not pass for a SID.
const mac_t BARE_MAC = 0x02574c000002;

const bit<16> TYPE_IPV6 = 0x86dd;
const bit<16> TYPE_PROBE = 0x88b5;

const bit<8> NEXT_TCP = 6;
const bit<8> NEXT_UDP = 17;
const bit<8> NEXT_IPV6 = 41;
const bit<8> NEXT_ROUTING = 43;
const bit<8> NEXT_ICMP = 58;
const bit<8> NEXT_SCTP = 132;

const bit<8> ROUTING_SRH = 4;
// The tag of an inserted SRH, which tells it from an encapsulation even in a packet that is itself a tunnel.
const bit<16> TAG_INSERTED = 1;
const bit<8> ICMP_SOLICITATION = 135;
const bit<8> ICMP_ADVERTISEMENT = 136;

// The indexes of the counter drops.
const bit<32> DROP_MALFORMED_SRH = 0;
const bit<32> DROP_HOP_LIMIT = 1;
const bit<32> DROP_NO_ROUTE = 2;
const bit<32> DROP_FROM_OUTSIDE = 3;
const bit<32> DROP_OTHER = 4;

// The stages of a probe.
const bit<8> PROBE_OUT = 0;
const bit<8> PROBE_BACK = 1;
const bit<8> PROBE_DONE = 2;

@controller_header("packet_out")
header packet_out_t {
    bit<16> egress_port;
}

@controller_header("packet_in")
header packet_in_t {
    bit<16> ingress_port;
}

header ethernet_t {
    mac_t destination;
    mac_t source;
    bit<16> type;
}

// A probe crosses one link and is sent straight back. Each time is read from the clock of the switch that writes it.
header probe_t {
    bit<8> stage;
    bit<64> nonce;
    bit<32> peer;
    bit<16> peer_port;
    micros_t queued;
    micros_t sent;
    micros_t peer_received;
    micros_t peer_sent;
    micros_t returned;
}

header ipv6_t {
    bit<4> version;
    bit<6> dscp;
    bit<2> ecn;
    bit<20> flow_label;
    bit<16> payload_length;
    bit<8> next_header;
    bit<8> hop_limit;
    address_t source;
    address_t destination;
}

// RFC 8754. The SIDs follow it, last segment first.
header srh_t {
    bit<8> next_header;
    bit<8> length;
    bit<8> routing_type;
    bit<8> segments_left;
    bit<8> last_entry;
    bit<8> flags;
    bit<16> tag;
}

header sid_t {
    address_t sid;
}

header ports_t {
    bit<16> source;
    bit<16> destination;
}

// A neighbour solicitation or advertisement (RFC 4861), and its link-layer address option.
header ndp_t {
    bit<8> type;
    bit<8> code;
    bit<16> checksum;
    bit<32> flags;
    address_t target;
}

header ndp_option_t {
    bit<8> type;
    bit<8> length;
    mac_t mac;
}

struct headers_t {
    packet_out_t packet_out;
    packet_in_t packet_in;
    ethernet_t ethernet;
    probe_t probe;
    // A headend pushes these. They are never parsed, so a packet that has an SRH of its own can be steered too.
    ipv6_t pushed_ipv6;
    srh_t pushed_srh;
    sid_t[MAX_SIDS] pushed_sids;
    ipv6_t ipv6;
    srh_t srh;
    sid_t[MAX_SIDS] sids;
    ipv6_t inner;
    ports_t ports;
    ndp_t ndp;
    ndp_option_t ndp_option;
}

struct metadata_t {
    @field_list(1)
    bit<9> arrival_port;
    bool has_srh;
    bool on_trunk;
    bool answered;
    // The packet is as its host sent it: it was not steered, or has come to the end of its segments.
    bool bare;
    bit<8> sids_to_parse;
    bit<16> source_port;
    bit<16> destination_port;
    bit<32> flow_hash;
    bit<32> ndp_length;
    // The port that a segment prescribes, or 0 to route by the destination.
    bit<9> port;
    address_t destination;
}

error {
    MalformedSrh
}
