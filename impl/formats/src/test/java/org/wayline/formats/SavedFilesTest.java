/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.formats.Samples.read;
import static org.wayline.formats.Samples.text;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.InvalidInputException;

/** The same file as other programs save it. */
class SavedFilesTest {
    private static final String MARK = Character.toString(0xFEFF);

    @ParameterizedTest
    @ValueSource(strings = {"graph", "graphml", "gml", "sndlib", "csv", "json"})
    void encodingsGiveTheSameNetwork(String extension) {
        var text = text(extension);
        for (var name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (var mark : List.of("", MARK)) {
                assertThat(decode((mark + text).getBytes(Charset.forName(name))))
                    .isEqualTo(new TextDecoder.Decoded(text, List.of()));
            }
        }
        var legacy = decode(text.getBytes(Charset.forName("windows-1252")));
        assertThat(legacy.text()).isEqualTo(text);
        assertThat(legacy.warnings()).singleElement().asString().contains("windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph", "graphml", "gml", "sndlib", "csv", "json"})
    void layoutsGiveTheSameNetwork(String extension) {
        var text = text(extension);
        for (var variant : List.of(MARK + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'), text.strip(),
                "\n" + text.replace("\n", " \n\n"), text.replace(' ', '\t'))) {
            assertThat(read(variant).network()).isEqualTo(read(text).network());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph", "graphml", "gml", "sndlib", "csv", "json"})
    void capitalsGiveTheSameValues(String extension) {
        var capitals = text(extension).toUpperCase(Locale.ROOT).replace("&AMP;", "&amp;").replace("FALSE", "false");
        assertThat(read(capitals).network().links()).usingRecursiveComparison()
            .ignoringFields("id", "source", "destination").isEqualTo(read(text(extension)).network().links());
    }

    @Test
    void aStrayByteLeavesTheRestOfUtf8Alone() {
        var bytes = "Zürich,Genève\nB?le".getBytes(UTF_8);
        bytes[bytes.length - 3] = (byte) 0xE2;
        assertThat(decode(bytes).text()).isEqualTo("Zürich,Genève\nBâle");
        assertThat(decode(bytes).warnings()).singleElement().asString().startsWith("line 2 is not UTF-8");
    }

    @Test
    void aStatedEncodingIsFollowed() {
        var polish = "<?xml version='1.0' encoding='ISO-8859-2'?><a>Łódź</a>";
        var latin2 = Charset.forName("ISO-8859-2");
        assertThat(decode(polish.getBytes(latin2))).isEqualTo(new TextDecoder.Decoded(polish, List.of()));
        assertThat(TextDecoder.decode("Łódź".getBytes(latin2), Optional.of(latin2)).text()).isEqualTo("Łódź");
        assertThatThrownBy(() -> TextDecoder.decode("a\nü".getBytes(ISO_8859_1), Optional.of(UTF_8)))
            .hasMessageStartingWith("line 2: the file is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"504b03041400, xlsx", "1f8b0800, gzip", "d0cf11e0a1b1, xls", "7f454c460201010000000000, binary"})
    void whatIsNotTextIsNamed(String hex, String words) {
        assertThatThrownBy(() -> decode(HexFormat.of().parseHex(hex))).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining(words);
    }

    @Test
    void wronglyDecodedTextIsNamed() {
        Samples.assertRefused(new String("from,to".getBytes(UTF_16LE), UTF_8), 1, "UTF-16");
    }

    private static TextDecoder.Decoded decode(byte[] bytes) {
        return TextDecoder.decode(bytes, Optional.empty());
    }
}
