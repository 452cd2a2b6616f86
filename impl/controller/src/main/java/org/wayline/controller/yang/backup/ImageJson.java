/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.stream.NormalizedNodeWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** Networks in the JSON of RFC 7951, as RESTCONF shows the two trees. */
final class ImageJson {
    private final JSONCodecFactory codecs;

    ImageJson(EffectiveModelContext models) {
        codecs = JSONCodecFactorySupplier.RFC7951.createLazy(models);
    }

    JsonObject write(List<Image> images) {
        var text = new StringWriter();
        try (var out = NormalizedNodeWriter.forStreamWriter(
                JSONNormalizedNodeStreamWriter.createExclusiveWriter(codecs, new JsonWriter(text)))) {
            out.write(Tree.CONFIGURATION.wrap(images.stream().map(Image::configuration).toList()));
            out.write(Tree.RECORDS.wrap(images.stream().map(Image::records).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    /** Reads the networks in the order of their names. Whatever the models do not know is refused, never dropped. */
    List<Image> read(JsonObject data) throws IOException {
        for (var member : data.keySet()) {
            if (Stream.of(Tree.values()).map(Tree::member).noneMatch(member::equals)) {
                throw new IOException("'" + member + "' is not known");
            }
        }
        var records = entries(Tree.RECORDS, data);
        var images = new ArrayList<Image>();
        entries(Tree.CONFIGURATION, data).forEach(
            (name, entry) -> images.add(new Image(entry, records.getOrDefault(name, Tree.RECORDS.emptyEntry(name)))));
        return images;
    }

    private Map<String, MapEntryNode> entries(Tree tree, JsonObject data) throws IOException {
        if (!data.has(tree.member())) {
            return Map.of();
        }
        var one = new JsonObject();
        one.add(tree.member(), data.get(tree.member()));
        var result = new NormalizationResultHolder();
        try (var parser = JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result), codecs)) {
            parser.parse(new JsonReader(new StringReader(one.toString())));
        }
        return tree.unwrap((ContainerNode) result.getResult().data());
    }
}
