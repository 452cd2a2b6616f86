/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yangtools.yang.model.api.source.SourceIdentifier;
import org.opendaylight.yangtools.yang.model.spi.source.StringYangTextSource;
import org.opendaylight.yangtools.yang.parser.api.YangParserException;
import org.opendaylight.yangtools.yang.parser.api.YangParserFactory;

/** Each row replaces a piece of one module. */
class YangSurfaceTest {
    private static final YangParserFactory PARSERS =
        ServiceLoader.load(YangParserFactory.class).findFirst().orElseThrow();
    private static final String MODULE = """
        module m {
          yang-version 1.1; namespace urn:m; prefix m; revision 2026-01-01;
          typedef small { type uint8 { range 1..10; } }
          grouping shared { leaf size { type small; default 5; } }
          container top {
            list entry {
              key name;
              leaf name { type string { length 1..20; } }
              leaf other { type int32; }
              leaf colour { type enumeration { enum red; enum blue; } }
              leaf note { type string; }
              uses shared;
              /*config*/
            }
          }
          rpc run { input { leaf speed { type uint16; mandatory true; } /*input*/ } output { /*output*/ uses shared; } }
          rpc stop;
          notification done;
          /*module*/
        }
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        leaf note { type string; } | ''                            | m/top/entry/note: removed
        leaf note                  | leaf remark                   | m/top/entry/note: removed
        rpc stop;                  | ''                            | m/stop: removed
        rpc run                    | rpc go                        | m/run: removed
        notification done;         | ''                            | m/done: removed
        enum blue;                 | ''                            | colour: enum was 'red blue', and is 'red'
        enum blue;                 | enum green;                   | colour: enum was
        int32                      | int64                         | other: type was 'int32', and is 'int64'
        leaf note                  | leaf-list note                | note: kind was 'leaf'
        range 1..10                | range 1..9                    | size: range was '1..10', and is '1..9'
        length 1..20               | length 2..20                  | name: length was
        note { type string;        | note { type string { length 0..9; } | note: length was
        length 1..20;              | length 1..20; pattern a.*;    | name: pattern was absent
        default 5                  | default 6                     | size: default was '5', and is '6'
        default 5;                 | ''                            | size: default was '5', and is absent
        int32;                     | int32; default 1;             | other: default was absent
        key name                   | key other                     | entry: key was 'name', and is 'other'
        int32;                     | int32; mandatory true;        | other: mandatory was absent
        key name;                  | key name; max-elements 3;     | entry: max-elements was absent
        int32;                     | int32; config false;          | other: config was set, and is absent
        2026-01-01                 | 2026-02-02                    | m: revision was
        urn:m                      | urn:n                         | m: namespace was
        /*config*/ | leaf x { type int8; mandatory true; }                 | entry/x: new and mandatory
        /*config*/ | leaf-list x { type int8; min-elements 1; }            | entry/x: new and mandatory
        /*config*/ | container c { leaf x { type int8; mandatory true; } } | entry/c/x: new and mandatory
        /*input*/  | leaf x { type int8; mandatory true; }                 | input/x: new and mandatory
        """)
    void incompatibleChangeFails(String piece, String replacement, String breach) throws Exception {
        assertThat(changed(piece, replacement).breachesOf(surface(MODULE).text()))
            .anySatisfy(found -> assertThat(found).contains(breach));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        enum blue;      | enum blue; enum green;
        range 1..10     | range 0..20
        length 1..20;   | length 1..30;
        mandatory true; | ''
        type small;     | type uint8 { range 1..10; }
        /*config*/      | leaf x { type int8; default 1; }
        /*config*/      | container c { presence p; leaf x { type int8; mandatory true; } }
        /*output*/      | leaf x { type int8; mandatory true; }
        /*module*/      | rpc more { input { leaf x { type int8; mandatory true; } } }
        """)
    void additionPasses(String piece, String replacement) throws Exception {
        assertThat(changed(piece, replacement).breachesOf(surface(MODULE).text())).isEmpty();
    }

    @Test
    void renewalTakesAdditionsAlone(@TempDir Path directory) throws Exception {
        var first = surface(MODULE);
        var baseline = Files.writeString(directory.resolve("baseline"), first.text());
        var grown = changed("/*module*/", "rpc more;");

        grown.check(baseline, false);
        assertThat(baseline).hasContent(first.text());
        grown.check(baseline, true);
        assertThatThrownBy(() -> first.check(baseline, true)).hasMessageContaining("m/more: removed");
        assertThat(baseline).hasContent(grown.text());
    }

    private static Surface changed(String piece, String replacement) throws IOException, YangParserException {
        assertThat(MODULE).contains(piece);
        return surface(MODULE.replace(piece, replacement));
    }

    private static Surface surface(String text) throws IOException, YangParserException {
        return YangSurface.of(PARSERS.createParser()
            .addSource(new StringYangTextSource(new SourceIdentifier("m"), text)).buildEffectiveModel().getModules()
            .stream());
    }
}
