/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import io.netty.buffer.Unpooled;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Translator;
import org.wayline.bgpls.odl.decode.UpdateReader;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Speaker;

/** Takes the lab's routes through the decoder. */
public final class Wire {
    private Wire() {
    }

    /** Flattens routes and lists of routes. */
    public static List<LsRoute> routes(Object... parts) {
        return Stream.of(parts).flatMap(part -> part instanceof List<?> many ? many.stream() : Stream.of(part))
            .map(LsRoute.class::cast).toList();
    }

    static Changes read(String update, Instant now) {
        try {
            return UpdateReader.read(Unpooled.wrappedBuffer(HexFormat.of().parseHex(update)), now);
        } catch (BGPDocumentedException e) {
            throw new AssertionError(update, e);
        }
    }

    static List<Advert> adverts(Object... parts) {
        return routes(parts).stream().map(route -> read(Speaker.announcement(route), Instant.EPOCH))
            .flatMap(changes -> changes.announced().values().stream()).toList();
    }

    static Observation observe(Object... parts) {
        return new Translator(Network.EMPTY).translate(adverts(parts), Optional.empty());
    }
}
