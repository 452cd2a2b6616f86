/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Peer;

/** The allow-list in the config datastore, and why some of its entries are not in force. */
record Configuration(AllowList peers, List<String> warnings) {
    static final Configuration EMPTY = new Configuration(AllowList.EMPTY, List.of());

    static Configuration of(Pcep given) {
        var peers = new LinkedHashMap<Prefix, Peer>();
        var warnings = new ArrayList<String>();
        for (var entry : given.nonnullPeer().values().stream()
                .sorted(Comparator.comparing(each -> each.getAddress())).toList()) {
            try {
                var profile = entry.getColorProfile() == null ? ColorProfile.AUTO
                    : ColorProfile.valueOf(entry.getColorProfile().getName().toUpperCase(Locale.ROOT));
                var peer = checked(new Peer(Prefix.parse(entry.getAddress()), entry.getNetwork().getValue(),
                    Optional.ofNullable(entry.getNode()), profile, Optional.ofNullable(entry.getPassword())));
                if (peers.putIfAbsent(peer.prefix(), peer) != null) {
                    throw new InvalidInputException("another entry has the same prefix");
                }
            } catch (InvalidInputException e) {
                warnings.add("peer '" + entry.getAddress() + "' is not in force: " + e.getMessage());
            }
        }
        return new Configuration(new AllowList(List.copyOf(peers.values())), warnings);
    }

    private static Peer checked(Peer peer) {
        if (peer.password().isPresent() && !peer.prefix().equals(Prefix.of(peer.prefix().address()))) {
            throw new InvalidInputException("a password needs a single address, not a prefix");
        }
        return peer;
    }
}
