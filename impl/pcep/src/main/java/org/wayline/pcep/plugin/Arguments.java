/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import com.google.common.net.InetAddresses;
import java.util.Map;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.codec.AttributeFields;

/**
 * Writes an order as the fields of {@code add-lsp} or {@code update-lsp}. They hold no colour: the plugin has no
 * VENDOR-INFORMATION object in these messages, and leaves an association out of them even where its RPCs take one.
 */
final class Arguments {
    private final Object srSetupType;

    Arguments(Model model) {
        var named = model.inTopology("node/path-computation-client/reported-lsp/path/path-setup-type/pst")
            .filter(leaf -> leaf instanceof TypedDataSchemaNode typed && typed.getType() instanceof EnumTypeDefinition);
        srSetupType = named.isPresent() ? "sr-mpls" : 1;
    }

    Map<String, ?> add(Order order) {
        var family = Routes.family(order.source());
        var arguments = common(order, AttributeFields.NONE);
        arguments.put("endpoints-obj", Map.of("processing-rule", true, family, Map.of(
            "source-" + family + "-address", InetAddresses.toAddrString(order.source()),
            "destination-" + family + "-address", InetAddresses.toAddrString(order.destination()))));
        return Map.of("name", order.name(), "arguments", arguments);
    }

    Map<String, ?> update(Lsp lsp, Order order) {
        return Map.of("name", lsp.report().name(), "arguments", common(order, lsp.attributes()));
    }

    private Map<String, Object> common(Order order, AttributeFields reported) {
        if (order.route().isEmpty()) {
            // The plugin would compute a path of its own.
            throw new IllegalArgumentException("an order needs a route");
        }
        var arguments = PathAttributes.write(reported.changedTo(order.needs()));
        arguments.put("lsp", Map.of("delegate", true, "administrative", true));
        arguments.put("ero", Routes.write(order.route(), order.nais()));
        if (order.setup() == Setup.SR) {
            arguments.put("path-setup-type", Map.of("pst", srSetupType));
        }
        return arguments;
    }
}
