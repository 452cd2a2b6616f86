/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.BooleanTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.RangeRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.StringTypeDefinition;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;

/** Finds the first unknown member or bad value in a request's body. It uses the same codecs as RESTCONF. */
final class BodyCheck {
    private static final int LONGEST_QUOTE = 80;

    private final EffectiveModelContext models;
    private final JSONCodecFactory codecs;

    BodyCheck(EffectiveModelContext models) {
        this.models = models;
        codecs = JSONCodecFactorySupplier.RFC7951.getShared(models);
    }

    /**
     * Returns what is wrong with a body. Broken JSON and unknown paths are left to RESTCONF, which explains them.
     *
     * @param method the HTTP method
     * @param steps the path's steps without their keys, from {@code operations} or {@code data} on
     * @param body the JSON text
     */
    Optional<String> problem(String method, List<String> steps, Reader body) {
        try (var json = new JsonReader(body)) {
            members(json, topLevel(method, steps));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(e.getMessage());
        } catch (IOException | NoSuchElementException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** Returns the nodes that the outermost object of the body may name. */
    private Collection<? extends DataSchemaNode> topLevel(String method, List<String> steps) {
        var module = models.findModules(steps.get(1).split(":")[0]).iterator().next();
        if ("operations".equals(steps.getFirst())) {
            return module.getRpcs().stream().filter(rpc -> rpc.getQName().getLocalName().equals(local(steps.get(1))))
                .findAny().map(rpc -> List.of(rpc.getInput())).orElseThrow();
        }
        // A POST holds a child of its target; the other methods hold the target itself.
        var nodes = module.getChildNodes();
        for (var step : steps.subList(1, "POST".equals(method) ? steps.size() : steps.size() - 1)) {
            nodes = find(nodes, step).filter(DataNodeContainer.class::isInstance).map(DataNodeContainer.class::cast)
                .orElseThrow().getChildNodes();
        }
        return nodes;
    }

    private void members(JsonReader json, Collection<? extends DataSchemaNode> known) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            var member = json.nextName();
            var node = find(known, member).orElseThrow(() -> Names.unknown(quote(member), quote(local(member)),
                "field", known.stream().map(BodyCheck::name).toList()));
            if (json.peek() == JsonToken.BEGIN_ARRAY && !(node instanceof LeafSchemaNode)) {
                json.beginArray();
                while (json.hasNext()) {
                    value(json, node);
                }
                json.endArray();
            } else {
                value(json, node);
            }
        }
        json.endObject();
    }

    private void value(JsonReader json, DataSchemaNode node) throws IOException {
        var token = json.peek();
        if (node instanceof TypedDataSchemaNode leaf) {
            scalar(leaf, switch (token) {
                case STRING, NUMBER -> json.nextString();
                case BOOLEAN -> Boolean.toString(json.nextBoolean());
                default -> throw new InvalidInputException(name(node) + " needs a single value, not " + words(token));
            });
        } else if (token == JsonToken.BEGIN_OBJECT && node instanceof DataNodeContainer container) {
            members(json, container.getChildNodes());
        } else {
            throw new InvalidInputException(name(node) + " needs an object, not " + words(token));
        }
    }

    private void scalar(TypedDataSchemaNode leaf, String text) {
        try {
            codecs.codecFor(leaf, leafref -> {
                throw new IllegalStateException("Wayline's models have no leafref");
            }).parseValue(text);
        } catch (IllegalArgumentException e) {
            var shown = "password".equals(name(leaf)) ? "the value" : "'" + quote(text) + "'";
            throw new InvalidInputException(name(leaf) + ": " + shown + " is not " + expected(leaf), e);
        }
    }

    private static String expected(TypedDataSchemaNode leaf) {
        return switch (leaf.getType()) {
            case EnumTypeDefinition choices -> "one of " + choices.getValues().stream()
                .map(EnumTypeDefinition.EnumPair::getName).collect(Collectors.joining(", "));
            case BooleanTypeDefinition flag -> "true or false";
            case RangeRestrictedTypeDefinition<?, ?> number -> number.getRangeConstraint()
                .map(range -> range.getAllowedRanges().span())
                .map(span -> "a whole number from " + span.lowerEndpoint() + " to " + span.upperEndpoint())
                .orElse("a number");
            case StringTypeDefinition text when text.getPatternConstraints().isEmpty() -> text.getLengthConstraint()
                .map(length -> length.getAllowedRanges().span())
                .map(span -> "a text of " + span.lowerEndpoint() + " to " + span.upperEndpoint() + " characters")
                .orElse("a text");
            default -> "a valid " + requireNonNullElse(leaf.getType().getBaseType(), leaf.getType()).getQName()
                .getLocalName();
        };
    }

    private static Optional<? extends DataSchemaNode> find(Collection<? extends DataSchemaNode> nodes, String member) {
        return nodes.stream().filter(node -> name(node).equals(local(member))).findAny();
    }

    private static String name(DataSchemaNode node) {
        return node.getQName().getLocalName();
    }

    private static String local(String member) {
        return member.substring(member.indexOf(':') + 1);
    }

    static String quote(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    private static String words(JsonToken token) {
        return switch (token) {
            case BEGIN_ARRAY -> "a list";
            case BEGIN_OBJECT -> "an object";
            case NULL -> "null";
            default -> "a single value";
        };
    }
}
