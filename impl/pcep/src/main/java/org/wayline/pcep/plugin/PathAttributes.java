/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.request.Affinities;
import org.wayline.pcep.codec.AttributeFields;

/** The LSPA, BANDWIDTH, METRIC and IRO objects of a path, in the plugin's model. */
final class PathAttributes {
    private PathAttributes() {
    }

    static AttributeFields read(Tree path) {
        // The plugin's parser stores include-any and include-all in each other's leaf. Its serializer does not.
        var lspa = Optional.of(path.at("lspa")).filter(Tree::exists).map(object -> new AttributeFields.Lspa(
            new Affinities(object.number("include-all"), object.number("include-any"), object.number("exclude-any")),
            (int) object.number("setup-priority"), (int) object.number("hold-priority"),
            object.flag("local-protection-desired")));
        var metrics = path.at("metrics").children().stream().map(entry -> entry.at("metric"))
            .map(metric -> new AttributeFields.Measure((int) metric.number("metric-type"), metric.flag("bound"),
                metric.flag("computed"), metric.real("value").orElse(0F), metric.flag("processing-rule")))
            .toList();
        return new AttributeFields(lspa, path.real("bandwidth/bandwidth"), metrics, Routes.read(path.at("iro")));
    }

    static Map<String, Object> write(AttributeFields fields) {
        var objects = new HashMap<String, Object>();
        fields.lspa().ifPresent(lspa -> objects.put("lspa", Map.of("include-any", lspa.affinities().includeAny(),
            "include-all", lspa.affinities().includeAll(), "exclude-any", lspa.affinities().excludeAny(),
            "setup-priority", lspa.setupPriority(), "hold-priority", lspa.holdPriority(),
            "local-protection-desired", lspa.localProtection())));
        fields.bytesPerSecond().ifPresent(rate -> objects.put("bandwidth", Map.of("bandwidth", real(rate))));
        if (!fields.metrics().isEmpty()) {
            objects.put("metrics", fields.metrics().stream().map(metric -> Map.of("metric", Map.of(
                "metric-type", metric.type(), "bound", metric.bound(), "computed", metric.computed(),
                "value", real(metric.value()), "processing-rule", metric.mandatory()))).toList());
        }
        if (!fields.included().isEmpty()) {
            objects.put("iro", Routes.write(fields.included(), Map.of()));
        }
        return objects;
    }

    private static String real(float value) {
        return Base64.getEncoder().encodeToString(ByteBuffer.allocate(Float.BYTES).putFloat(value).array());
    }
}
