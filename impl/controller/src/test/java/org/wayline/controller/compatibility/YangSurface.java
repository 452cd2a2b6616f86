/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Range;
import com.google.common.hash.Hashing;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.CaseSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ChoiceSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraintAware;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.MandatoryAware;
import org.opendaylight.yangtools.yang.model.api.Module;
import org.opendaylight.yangtools.yang.model.api.MustConstraintAware;
import org.opendaylight.yangtools.yang.model.api.TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.BitsTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.DecimalTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.LengthRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.RangeRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.StringTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.UnionTypeDefinition;

/** The schema tree of some modules, with groupings, typedefs and augmentations resolved. */
final class YangSurface {
    private final Surface surface = new Surface();

    private YangSurface() {
    }

    static Surface of(Stream<? extends Module> modules) {
        var walk = new YangSurface();
        modules.forEach(walk::module);
        return walk.surface;
    }

    private void module(Module module) {
        var name = module.getName();
        var facts = surface.add(name, "module");
        facts.put("namespace", module.getNamespace().toString());
        // The datastore names each node with its module's revision, and drops those that it no longer knows.
        module.getRevision().ifPresent(revision -> facts.put("revision", revision.toString()));
        children(name, module, Place.DATASTORE);
        module.getRpcs().forEach(rpc -> {
            var path = name + "/" + rpc.getQName().getLocalName();
            surface.add(path, "rpc");
            surface.add(path + "/input", "input");
            children(path + "/input", rpc.getInput(), Place.INPUT);
            surface.add(path + "/output", "output");
            children(path + "/output", rpc.getOutput(), Place.ANSWER);
        });
        module.getNotifications().forEach(event -> {
            var path = name + "/" + event.getQName().getLocalName();
            surface.add(path, "notification");
            children(path, event, Place.ANSWER);
        });
    }

    private void children(String path, DataNodeContainer parent, Place place) {
        parent.getChildNodes().forEach(child -> node(path + "/" + name(parent, child.getQName()), child, place));
    }

    private static String name(Object parent, QName child) {
        return parent instanceof DataSchemaNode node && !node.getQName().getModule().equals(child.getModule())
            ? child.getNamespace() + ":" + child.getLocalName() : child.getLocalName();
    }

    private void node(String path, DataSchemaNode node, Place place) {
        var facts = surface.add(path, switch (node) {
            case ContainerSchemaNode container -> container.isPresenceContainer() ? "presence" : "container";
            case ListSchemaNode list -> list.isUserOrdered() ? "ordered list" : "list";
            case LeafListSchemaNode list -> list.isUserOrdered() ? "ordered leaf-list" : "leaf-list";
            case LeafSchemaNode leaf -> "leaf";
            case ChoiceSchemaNode choice -> "choice";
            case CaseSchemaNode option -> "case";
            default -> "anydata";
        });
        if (place == Place.DATASTORE && node.effectiveConfig().orElse(true)) {
            facts.put("config", "");
        }
        // What the controller alone writes may become stricter.
        if (place == Place.INPUT || facts.containsKey("config")) {
            restrictions(node, facts);
        }
        if (node instanceof TypedDataSchemaNode leaf) {
            type(leaf.getType(), facts);
            leaf.getType().getUnits().ifPresent(units -> facts.put("units", units));
            put(facts, "default", leaf instanceof LeafListSchemaNode list ? list.getDefaults().stream()
                : leaf.getType().getDefaultValue().stream());
        }
        if (node instanceof ListSchemaNode list) {
            put(facts, "key", list.getKeyDefinition().stream().map(QName::getLocalName));
        }
        if (node instanceof ChoiceSchemaNode choice) {
            put(facts, "default", choice.getDefaultCase().stream().map(option -> option.getQName().getLocalName()));
            choice.getCases().forEach(option -> node(path + "/" + name(node, option.getQName()), option, place));
        }
        if (node instanceof DataNodeContainer parent) {
            children(path, parent, place);
        }
    }

    private static void restrictions(DataSchemaNode node, Map<String, String> facts) {
        if (node instanceof MandatoryAware needed && needed.isMandatory()) {
            facts.put(Surface.MANDATORY, "");
        }
        if (node instanceof ElementCountConstraintAware list) {
            list.getElementCountConstraint().ifPresent(count -> {
                put(facts, Surface.MANDATORY, Stream.ofNullable(count.getMinElements()));
                put(facts, "max-elements", Stream.ofNullable(count.getMaxElements()));
            });
        }
        if (node instanceof MustConstraintAware guarded) {
            put(facts, "must", guarded.getMustConstraints().stream().map(must -> must.getXpath()));
        }
        if (node instanceof ListSchemaNode list) {
            put(facts, "unique", list.getUniqueConstraints().stream().map(unique -> unique.argument()));
        }
        put(facts, "when", node.getWhenCondition().stream());
    }

    private static Map<String, String> type(TypeDefinition<?> type, Map<String, String> facts) {
        var patterns = new TreeSet<String>();
        for (TypeDefinition<?> step = type; step != null; step = step.getBaseType()) {
            facts.put("type", step.getQName().getLocalName());
            if (step instanceof StringTypeDefinition text) {
                text.getPatternConstraints().forEach(
                    pattern -> patterns.add(pattern.getModifier() + pattern.getRegularExpressionString()));
            }
        }
        put(facts, "pattern", patterns.stream().map(YangSurface::digest));
        switch (type) {
            case EnumTypeDefinition choices -> {
                facts.put("type", "enumeration");
                put(facts, "enum", choices.getValues().stream().map(EnumTypeDefinition.EnumPair::getName));
            }
            case BitsTypeDefinition bits -> {
                facts.put("type", "bits");
                put(facts, "enum", bits.getBits().stream().map(BitsTypeDefinition.Bit::getName));
            }
            case UnionTypeDefinition union -> facts.put("type", "union " + digest(
                union.getTypes().stream().map(member -> type(member, new TreeMap<>())).toList().toString()));
            case RangeRestrictedTypeDefinition<?, ?> number -> put(facts, "range", number.getRangeConstraint().stream()
                .flatMap(range -> range.getAllowedRanges().asRanges().stream()).map(YangSurface::range));
            case LengthRestrictedTypeDefinition<?> text -> put(facts, "length", text.getLengthConstraint()
                .map(length -> length.getAllowedRanges().asRanges()).orElse(Set.of(Range.closed(0, Integer.MAX_VALUE)))
                .stream().map(YangSurface::range));
            default -> {
                // Its name says all.
            }
        }
        if (type instanceof DecimalTypeDefinition decimal) {
            facts.put("type", "decimal64 " + decimal.getFractionDigits());
        }
        return facts;
    }

    private static String range(Range<?> range) {
        return range.lowerEndpoint() + ".." + range.upperEndpoint();
    }

    private static String digest(String text) {
        return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, 8);
    }

    private static void put(Map<String, String> facts, String name, Stream<?> values) {
        values.map(Object::toString).reduce((one, other) -> one + " " + other).ifPresent(all -> facts.put(name, all));
    }

    private enum Place {
        DATASTORE, INPUT, ANSWER
    }
}
