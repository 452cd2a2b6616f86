/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.cli.Yang;
import org.wayline.cli.intent.Service;
import org.wayline.cli.text.Terminal;

class IntentFileTest {
    private static final String LSP = "lsp:\n- {name: a, source: A, destination: Z, bandwidth-kbps: 1G";

    @ParameterizedTest
    @EnumSource(Service.class)
    void theSchemaHasTheLeavesAndDefaultsOfTheCreateRpc(Service service) {
        var input = Yang.modules().flatMap(module -> module.all("rpc"))
            .filter(rpc -> service.createRpc().endsWith(":" + rpc.argument())).flatMap(rpc -> rpc.all("input"))
            .flatMap(Yang::nodes)
            .filter(node -> !Set.of("network", "name", "keep-trying", "replace").contains(node.argument())).toList();
        var leaves = Schema.of(service).stream().collect(Collectors.toMap(Leaf::path, Leaf::usual));
        assertThat(leaves.keySet()).containsExactlyInAnyOrderElementsOf(input.stream().flatMap(node ->
            "container".equals(node.keyword()) ? node.nodes().map(inner -> node.argument() + "/" + inner.argument())
                : Stream.of(node.argument())).toList());
        input.forEach(node -> node.all("default")
            .forEach(usual -> assertThat(leaves).containsEntry(node.argument(), usual.argument())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "007", "1e3", "0x1F", "1:30", "2026-01-01", "Köln/1"})
    void aNameStaysText(String name) {
        assertThat(read(LSP.replace("name: a", "name: " + name) + "}").getFirst().name()).isEqualTo(name);
    }

    @Test
    void spellingsDefaultsAndOrderMakeNoDifference() {
        var plain = read(LSP + ", max-delay-us: 1500, exclude-srlg: [2, 10], setup-priority: 3, exclude-any: 18,"
            + " match: {protocol: 6, source-prefix: '2001:db8::/32'}}");
        var other = read("""
            {"wayline-lsp:lsp": [{
            \t"match": {"source-prefix": "2001:0DB8:0::\\/32", "protocol": "TCP"}, "exclude-any": "0x12",
            \t"hold-priority": 3, "setup-priority": 3, "exclude-srlg": [10, 2], "max-delay-us": "1.5 ms",
            \t"objective": "igp", "allow-reroute": false, "waypoint": [], "include-all": 0,
            \t"bandwidth-kbps": "1000000", "destination": "Z", "source": "A", "name": "a"}]}""");
        assertThat(other.getFirst().values()).isEqualTo(plain.getFirst().values());
        assertThat(read(LSP + ", waypoint: [B, C]}").getFirst().values())
            .isNotEqualTo(read(LSP + ", waypoint: [C, B]}").getFirst().values());
    }

    @Test
    void anEntryMayBorrowFromAnother() {
        var both = read(LSP.replace("{", "&first {") + "}\n- {<<: *first, name: b, bandwidth-kbps: 2G}");
        assertThat(both).map(intent -> intent.name() + intent.all("source") + intent.bandwidthKbps())
            .containsExactly("a[A]1000000", "b[A]2000000");
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        var intents = read("""
            sr-policy:
            - {name: "a \\"b\\" \\\\ $1 #c: \\u2028\\U0001F600", headend: "no", endpoint: "link:x", max-loss-ppm: 5,
               preferred: {segment: [{index: 7, node: "link:x"}, {index: 2, link: "1,2"}]}, include-any: 0b101,
               match: {destination-prefix: "::/0", dscp: [46, 8]}}
            service-chain:
            - {name: "007", source: " A", destination: Z, step: [nat, {function: "on"}], symmetric: yes}""");
        assertThat(intents.getFirst().all(Intent.PREFERRED)).containsExactly("link:1,2", "node:link:x");
        for (var text : List.of(IntentWriter.yaml(intents), IntentWriter.json(intents).toPrettyJson())) {
            assertThat(read(text)).map(Intent::toNamedEntry).isEqualTo(intents.stream().map(Intent::toNamedEntry)
                .toList());
        }
        assertThat(read(IntentWriter.yaml(List.of()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "\"\"|f: it holds no intent", "# nothing|f: it holds no intent", "{}|f: it holds no intent",
        "lsp: []|f: it holds no intent", "lsp:|line 1: lsp: expected entries", "lsps: []|did you mean 'lsp'?",
        "- name: a|line 1: expected lines such as", "@}%lsp: []|lsp stands twice, on lines 1 and 3",
        "@}%---%lsp: []|line 3: not YAML", "@|not YAML", "@, colour: 1}|line 2: lsp 'a': colour: there is no leaf",
        "@, max-delay-us: 1.5}|max-delay-us: '1.5' needs a unit", "@, max-hops: }|max-hops: it has no value",
        "@, objective: fast}|'fast' is none of igp, te, delay", "@, match: {dscp: [64]}}|match/dscp: '64'",
        "@, match: {source-port: 80}}|a port needs protocol", "@, disjointness: node}|needs a disjoint-group",
        "@}%- {name: a, source: B, destination: Z, bandwidth-kbps: 0}|line 3: lsp 'a': name: line 2 has it too",
        "@, disjoint-group: null}|disjoint-group: 'null' means no value",
        "lsp: [{name: a, source: A}]|destination, bandwidth-kbps are missing",
        "qos-policy: [{source: A, destination: B}]|name is missing"})
    void aMistakeIsNamed(String text, String message) {
        var said = new StringWriter();
        var faults = new Faults("f");
        IntentReader.read(text.replace("@", LSP).replace('%', '\n'), faults);
        assertThatThrownBy(() -> faults.refuseIfAny(terminal(said))).hasMessage("nothing was changed");
        assertThat(said.toString()).contains(message).hasLineCount(1);
    }

    @Test
    void batchesStaySmallAndFreeBandwidthFirst() {
        var held = read(LSP + "}").getFirst();
        var wide = "x".repeat(900);
        var file = read(IntStream.range(0, 400).mapToObj(i -> "\n- {name: n" + i + ", source: A, bandwidth-kbps: 1, "
            + "destination: " + (i < 200 ? "Z" : wide) + "}").collect(Collectors.joining("", "lsp:", "")));
        var batches = Applier.batches(Step.towards(file, new Holdings(Map.of(held.id(), held), Set.of(), Set.of()),
            false));
        assertThat(batches.getFirst()).map(Step::action).containsExactly("delete");
        assertThat(batches.stream().mapToInt(List::size).sum()).isEqualTo(401);
        assertThat(batches).hasSizeLessThan(10).allSatisfy(batch -> assertThat(
            batch.stream().map(step -> step.intent().toNamedEntry()).toList().toString()).hasSizeLessThan(50_000));
    }

    private static List<Intent> read(String text) {
        var said = new StringWriter();
        var faults = new Faults("f");
        var intents = IntentReader.read(text, faults);
        assertThatCode(() -> faults.refuseIfAny(terminal(said))).as(said::toString).doesNotThrowAnyException();
        return intents;
    }

    private static Terminal terminal(StringWriter said) {
        return new Terminal(new PrintWriter(said), new PrintWriter(said));
    }
}
