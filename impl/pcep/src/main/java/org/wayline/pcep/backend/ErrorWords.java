/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;

/** PCEP's error numbers in words, after IANA's registry. Each text says what happened, what to do, and the numbers. */
public final class ErrorWords {
    /** For each type, a line with its words and the next step; then its values, some with a step of their own. */
    private static final Map<String, Words> ERRORS = table("""
        1 | the session could not be opened | Compare the PCEP settings of both sides
        1/1 | the Open message was invalid, or another message came in its place
        1/2 | no Open message came within 60 s | Check that the peer speaks PCEP, and that nothing filters it
        1/3 | the session's settings are unacceptable, and not negotiable
        1/4 | the session's timers are unacceptable | Use a keepalive of 30 s and a dead timer of 120 s
        1/5 | the second Open was unacceptable too | Use a keepalive of 30 s and a dead timer of 120 s
        1/6 | the proposed timers are unacceptable | Use a keepalive of 30 s and a dead timer of 120 s
        1/7 | the Open message was not acknowledged within 60 s | Look in the router's log
        1/8 | the PCEP version is not supported
        2 | a message of that type is not supported | Turn on stateful PCEP on the router
        3 | an object is unknown | Check the peer's colour profile, and remove unusual constraints from the path
        3/1 | a mandatory object is of an unknown class
        3/2 | a mandatory object is of an unknown type
        4 | an object is not supported | Remove the constraint from the path, or make it optional
        4/1 | a mandatory object is of an unsupported class
        4/2 | a mandatory object is of an unsupported type
        4/4 | a mandatory constraint or parameter is not supported
        4/5 | a mandatory constraint on delay, jitter or loss is not supported
        5 | a policy forbids it | Check the router's PCEP policy
        5/1 | a policy forbids asking for the path's cost
        5/2 | a policy forbids loose paths
        5/3 | a policy forbids that objective function
        5/8 | a policy forbids constraints on delay, jitter or loss
        6 | a mandatory object is missing | Capture the session, and report it to the sender's maker
        6/1 | the request has no RP object
        6/2 | the request to reoptimise has no recorded route
        6/3 | the END-POINTS object is missing
        6/8 | the LSP object is missing
        6/9 | the explicit route is missing
        6/10 | the SRP object is missing
        6/11 | the LSP's identifiers are missing
        6/12 | the version of the LSP database is missing | Turn off synchronisation avoidance on the router
        6/21 | a mandatory part of the SR policy is missing | Check the peer's colour profile
        6/22 | the SR Policy association is missing | Give the peer the standard colour profile
        6/15 | a disjointness association lacks its configuration | Set link, node or SRLG diversity on the router
        7 | a request of a synchronised set is missing | Ask for the paths one by one
        8 | the request's number is unknown or invalid | Let the router ask again
        9 | that address has a session already | Wait for the old one to end, or give each router its own address
        10 | an object is invalid | Capture the session, and report it to the sender's maker
        10/1 | an object that must have the P flag lacks it
        10/2 | a label has a bad value | Check the SRGB and the SIDs in the network
        10/3 | the path has more segments than the router can push | Lower the node's SID depth
        10/4 | a label has a bad format | Check the SRGB and the SIDs in the network
        10/5 | the explicit route mixes segments with other hops
        10/6 | a segment has neither a SID nor an address
        10/7 | a recorded segment has neither a SID nor an address
        10/8 | the LSP has no symbolic name
        10/9 | the request's SID depth exceeds that of the session | Lower the path's SID depth on the router
        10/10 | the recorded route mixes segments with other hops
        10/11 | an object is malformed
        10/12 | segment routing is announced without its capability | Set a SID depth on the router, or upgrade it
        10/13 | that kind of segment address is not supported
        10/14 | a SID is unknown to the router | Compare the SIDs in the network with the router's
        10/15 | an address does not resolve to a SID | Compare the SIDs in the network with the router's
        10/16 | the router found no SRGB | Turn on segment routing in its IGP
        10/17 | a SID's index exceeds the SRGB | Compare the SRGB in the network with the router's
        10/18 | the router found no SRLB | Turn on segment routing in its IGP
        10/19 | a SID's index exceeds the SRLB | Compare the adjacency SIDs in the network with the router's
        10/20 | the path mixes kinds of SID
        10/21 | the announced SID depth is zero | Set a SID depth on the router
        10/44 | the SR Policy capability is missing | Give the peer another colour profile
        11 | an exclusion in the route is not recognised | Remove it from the path
        12 | a Diffserv-aware class type is refused | Remove the class type from the path
        15 | a global optimisation failed | Ask for the paths one by one
        16 | point-to-multipoint paths are not supported | Use point-to-point paths
        19 | the operation is invalid | Compare the LSP on the router with Wayline's view of it
        19/1 | the LSP is not delegated to this PCE | Delegate it on the router
        19/2 | updates were not agreed for this session | Turn on active stateful PCEP on the router
        19/3 | the router does not know that LSP | Reset the session, so that both sides synchronise
        19/5 | reports were not agreed for this session | Turn on stateful PCEP on the router
        19/6 | the router has reached its limit of PCE-initiated LSPs | Raise the limit, or remove some
        19/7 | the delegation of a PCE-initiated LSP cannot be revoked | Remove the LSP instead
        19/8 | the router does not hand back an LSP from an earlier session | Let it time out, or remove it there
        19/9 | the LSP was not initiated by a PCE | Change or remove it on the router
        19/10 | the router limits how often LSPs are initiated | Wait, or raise the limit
        20 | the LSPs could not be synchronised | Reset the session, and look in the router's log
        20/1 | the PCE could not process a report
        20/2 | the versions of the LSP database differ
        20/5 | the router could not finish reporting its LSPs
        21 | the way of setting the path up is invalid | Turn on segment routing or RSVP-TE for PCEP on the router
        21/1 | that way of setting a path up is not supported
        21/2 | the two sides disagree on how paths are set up
        23 | a parameter has a bad value | Look in the router's log
        23/1 | the LSP's name is in use on the router | Choose another name, or remove the LSP that has it
        23/2 | a speaker's identity was given for an LSP that no PCE initiated
        24 | the router could not make the LSP | Look in the router's log
        24/1 | the router does not accept the LSP's parameters | Allow PCE-initiated LSPs on it, and check the ends
        24/2 | the router had an internal error while making the LSP
        24/3 | the router could not signal the LSP | Check RSVP and the free bandwidth along the path
        25 | TLS could not be started | Turn off PCEPS on the router, and use a TCP-MD5 password
        26 | an association was refused | Check the peer's colour profile
        26/1 | that type of association is not supported | Check the colour profile, or remove the association
        26/2 | the association has too many LSPs | Remove some
        26/3 | there are too many associations | Remove some
        26/4 | the association is unknown
        26/5 | the association differs from the one configured on the router
        26/6 | the association differs from what was said of it before
        26/7 | the LSP cannot join the association | Keep it in one disjointness or protection group
        26/20 | the SR policy's colour or endpoint does not match | Remove the policy, and make it again
        26/21 | the candidate path's identifier does not match | Remove the policy, and make it again
        """);
    private static final Map<String, Words> LSP_ERRORS = table("""
        1 | the LSP failed for a reason that the router does not give | Look in the router's log
        2 | the router has reached its limit of PCE-controlled LSPs | Raise the limit, or remove some
        3 | the router has too many updates pending | Wait for it to catch up
        4 | the router does not accept the LSP's parameters | Check its path and its bandwidth
        5 | the router had an internal error | Look in the router's log
        6 | the LSP was shut down on the router | Enable it there
        7 | the LSP was preempted | Raise its priority, or free bandwidth on its path
        8 | RSVP could not signal the LSP | Check RSVP along the path
        """);
    private static final Map<String, Words> RSVP_ERRORS = table("""
        1 | there is not enough bandwidth | Compare the network's reservable bandwidths with the routers'
        2 | a policy refused or preempted the LSP | Check the priorities and policies of that router
        24 | the route cannot be followed | Compare the network's links and addresses with the routers'
        25 | the LSP was repaired locally, or has a better path | Check the links of that router
        """);
    private static final Map<String, Words> CLOSE_REASONS = table("""
        1 | it gave no reason | Look in the router's log, if this was not planned
        2 | its dead timer expired | Check the connection, and the load on Wayline's host
        3 | it took a message for malformed | Check the peer's colour profile, and capture the session
        4 | it got too many unknown requests or replies | Look in the router's log
        5 | it got too many messages that it does not know | Turn on stateful PCEP on the router
        """);
    private static final Words UNKNOWN =
        new Words("the error is not one that Wayline knows", "Look its number up in the router's manual");

    private ErrorWords() {
    }

    private record Words(String what, String next) {
        String with(String numbers) {
            return what + ". " + next + " (" + numbers + ")";
        }
    }

    /** Returns what an error means, and what an operator can do about it. */
    public static String of(int type, int value) {
        return ERRORS.getOrDefault(type + "/" + value, find(ERRORS, type)).with("PCEP error " + type + "/" + value);
    }

    /** Returns the words for an LSP-ERROR-CODE (RFC 8231, 7.3.3). */
    public static String ofLsp(long code) {
        return find(LSP_ERRORS, code).with("LSP error " + code);
    }

    /** Returns the words for an RSVP ERROR_SPEC (RFC 2205 and 3209). */
    public static String ofRsvp(InetAddress node, int code, int value) {
        return "at " + node.getHostAddress() + ", " + find(RSVP_ERRORS, code).with("RSVP error " + code + "/" + value);
    }

    /** Returns the words for the reason in a router's Close. */
    public static String ofClose(int reason) {
        return find(CLOSE_REASONS, reason).with("close reason " + reason);
    }

    private static Words find(Map<String, Words> table, long number) {
        return table.getOrDefault(Long.toString(number), UNKNOWN);
    }

    private static Map<String, Words> table(String text) {
        var table = new HashMap<String, Words>();
        text.lines().map(line -> line.split(" \\| ")).forEach(cells -> table.put(cells[0],
            new Words(cells[1], cells.length > 2 ? cells[2] : table.get(cells[0].split("/")[0]).next())));
        return Map.copyOf(table);
    }
}
