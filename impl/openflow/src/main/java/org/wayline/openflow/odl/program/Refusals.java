/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.wayline.openflow.forwarding.table.Table;

/** Puts a switch's error message into words. OpenFlowPlugin passes on only the names of its type and code. */
final class Refusals {
    private static final Pattern ERROR = Pattern.compile("Device reported error type (\\S+) code (\\S+)");
    private static final Map<String, String> BY_CODE = Map.ofEntries(
        Map.entry("TABLEFULL", "its flow table is full; raise its limit or delete intents"),
        Map.entry("BADTABLEID", "it lacks tables " + Table.CORRECT.number() + " to " + Table.DELIVER.number()
            + ", which Wayline needs"),
        Map.entry("OUTOFGROUPS", "its group table is full; delete intents"),
        Map.entry("OUTOFBUCKETS", "it has no room for more buckets; lower max-paths"),
        Map.entry("WEIGHTUNSUPPORTED", "it cannot weight a select group; set max-paths to 1"),
        Map.entry("CHAININGUNSUPPORTED", "it cannot chain groups; set max-paths to 1"),
        Map.entry("WATCHUNSUPPORTED", "its groups cannot watch a port, which failover and equal paths need"),
        Map.entry("OUTOFMETERS", "it has no meters left"),
        Map.entry("INVALIDMETER", "it has no meters, or none with so high an id"),
        Map.entry("ISSLAVE", "another controller has made itself the switch's master"),
        Map.entry("EPERM", "it does not let this controller write there"));
    private static final Map<String, String> BY_TYPE = Map.of(
        "BADMATCH", "it cannot match on these fields",
        "BADACTION", "it cannot apply these actions",
        "BADINSTRUCTION", "it cannot follow these instructions",
        "BADREQUEST", "it does not support the request");

    private Refusals() {
    }

    /** Returns why the switch refused a request, or nothing if it did not say so. */
    static Optional<String> of(RpcResult<?> result) {
        return result.getErrors().stream().map(error -> ERROR.matcher(String.valueOf(error.getMessage())))
            .filter(Matcher::find).findFirst().map(error -> BY_CODE.getOrDefault(error.group(2),
                BY_TYPE.getOrDefault(error.group(1), "see the switch's log for the cause"))
                + " (" + error.group(1) + ", " + error.group(2) + ")");
    }
}
