/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.intent.Service;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;
import picocli.CommandLine.TypeConversionException;

/** Reads a file of intents, and notes each mistake that shows without a controller. */
final class IntentReader {
    private static final List<String> LISTS = Stream.of(Service.values()).map(Service::kind).toList();
    private static final String NAME = "name";
    private static final String INDEX = "index";
    private static final int NO_BREAK_SPACE = 0xA0;

    private final Faults faults;
    private final Map<String, Intent> intents = new LinkedHashMap<>();
    private boolean flawless = true;

    private IntentReader(Faults faults) {
        this.faults = faults;
    }

    /** Returns the intents in the order of the file. They are of use only if no fault was noted. */
    static List<Intent> read(String text, Faults faults) {
        var reader = new IntentReader(faults);
        try {
            reader.document(Nodes.parse(text).filter(root -> !Nodes.isBlank(root)));
        } catch (MarkedYAMLException e) {
            faults.add(e.getProblemMark().getLine() + 1, "not YAML: " + e.getProblem() + (e.getContextMark() == null
                ? "" : " (" + e.getContext() + ", from line " + (e.getContextMark().getLine() + 1) + ")"));
            if (text.indexOf(NO_BREAK_SPACE) >= 0) {
                faults.add(lineOf(NO_BREAK_SPACE, text), "it holds a no-break space, which YAML takes for a letter");
            }
        } catch (ReaderException e) {
            faults.add(lineOf(e.getCodePoint(), text),
                "not YAML: it holds the character U+%04X".formatted(e.getCodePoint()));
        } catch (YAMLException e) {
            faults.add(0, "not YAML: " + e.getMessage());
        }
        return List.copyOf(reader.intents.values());
    }

    private static int lineOf(int character, String text) {
        return (int) text.substring(0, text.indexOf(character) + 1).lines().count();
    }

    private void document(Optional<Node> root) {
        var named = EnumSet.noneOf(Service.class);
        root.ifPresent(node -> attempt(Nodes.line(node), "", () -> Nodes.members(node).forEach((key, list) ->
            attempt(list.line(), "", () -> {
                var service = Stream.of(Service.values())
                    .filter(kind -> kind.kind().equals(key) || kind.list().equals(key)).findFirst()
                    .orElseThrow(() -> Names.unknown(key, key, "list", LISTS));
                named.add(service);
                if (!(list.value() instanceof SequenceNode entries)) {
                    throw new InvalidInputException(key + ": expected entries that begin with '- ', or [] for none");
                }
                entries.getValue().forEach(entry ->
                    attempt(Nodes.line(entry), service.kind() + ": ", () -> entry(service, entry)));
            }))));
        if (flawless && intents.isEmpty() && named.size() < LISTS.size()) {
            faults.add(0, "it holds no intent. To delete all, write [] for each of " + String.join(", ", LISTS));
        }
    }

    private void entry(Service service, Node node) {
        var members = Nodes.members(node);
        var nameMember = Optional.ofNullable(members.remove(NAME));
        var name = nameMember.map(member -> inField(NAME, () -> Type.NAME.read().apply(Nodes.text(member.value()))));
        var subject = service.kind() + name.map(text -> " '" + text + "'").orElse("") + ": ";
        var values = new HashMap<String, List<String>>();
        final boolean before = flawless;
        flawless = true;
        members.forEach((key, member) -> member(service, subject, key, member, values));
        var intent = new Intent(service, name.orElse(""), values, Nodes.line(node));
        // A leaf that was misspelt or refused would only be reported twice.
        if (flawless) {
            attempt(intent.line(), subject, () -> {
                InvalidInputException.checkName(NAME, intent.name());
                Rules.check(intent);
                var twin = intents.putIfAbsent(intent.id(), intent);
                if (twin != null) {
                    throw new InvalidInputException("name: line " + twin.line() + " has it too");
                }
            });
        }
        flawless &= before;
    }

    private void member(Service service, String subject, String path, Nodes.Member member,
            Map<String, List<String>> values) {
        var leaves = Schema.of(service);
        attempt(member.line(), subject, () -> {
            if (!path.isEmpty() && leaves.stream().anyMatch(leaf -> leaf.container().equals(path))) {
                inField(path, () -> Nodes.members(member.value()))
                    .forEach((key, inner) -> member(service, subject, path + "/" + key, inner, values));
                return;
            }
            var leaf = leaves.stream().filter(known -> known.path().equals(path)).findFirst().orElseThrow(() ->
                Names.unknown(path, path, "leaf", Stream.concat(Stream.of(NAME, "match"),
                    leaves.stream().map(Leaf::path)).toList()));
            values.put(path,
                leaf.settle(inField(path, () -> texts(leaf, member.value()).map(leaf.type().read()).toList())));
        });
    }

    private static Stream<String> texts(Leaf leaf, Node node) {
        return switch (leaf.shape()) {
            case ONE -> Stream.of(Nodes.text(node));
            case SET, SEQUENCE -> Nodes.items(node).stream().map(Nodes::text);
            case STEPS -> ordered(node, List.of("function")).map(Map.Entry::getValue);
            case SEGMENTS -> ordered(node, List.of("node", "link")).map(item -> item.getKey() + ":" + item.getValue());
        };
    }

    /** Reads a list whose entries have one of these leaves and perhaps an index. A plain text is the first leaf. */
    private static Stream<Map.Entry<String, String>> ordered(Node list, List<String> leaves) {
        var items = new TreeMap<Long, Map.Entry<String, String>>();
        for (var item : Nodes.items(list)) {
            var members = item instanceof MappingNode ? Nodes.members(item)
                : new HashMap<>(Map.of(leaves.getFirst(), new Nodes.Member(item, 0)));
            long index = Optional.ofNullable(members.remove(INDEX))
                .map(given -> Bounded.within(Nodes.text(given.value()), 0, Integer.MAX_VALUE))
                .orElseGet(() -> items.isEmpty() ? 0 : items.lastKey() + 1);
            var leaf = members.keySet().stream().filter(leaves::contains).findFirst().filter(any -> members.size() == 1)
                .orElseThrow(() -> new InvalidInputException("each entry takes one " + String.join(" or ", leaves)
                    + ", not " + members.keySet()));
            if (items.put(index, Map.entry(leaf, Nodes.text(members.get(leaf).value()))) != null) {
                throw new InvalidInputException("two entries have the index " + index);
            }
        }
        return items.values().stream();
    }

    private static <T> T inField(String field, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException | TypeConversionException e) {
            throw new InvalidInputException(field + ": " + e.getMessage(), e);
        }
    }

    private void attempt(int line, String subject, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            flawless = false;
            faults.add(line, subject + e.getMessage());
        }
    }
}
