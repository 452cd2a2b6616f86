/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;
import org.wayline.api.network.Network;

/** Reads a network, and the demands on it, from text. */
public final class NetworkFiles {
    private static final Pattern DOS_END_OF_FILE = Pattern.compile("\\x1A\\s*+\\z");

    private NetworkFiles() {
    }

    /**
     * Reads a network.
     *
     * @param content the network file's text
     * @param demands a REPETITA or CSV list of demands, which replaces any that the network file holds
     * @param format the format of the network file; detected if absent
     * @param delayUnit the unit of the delays for which the file states none
     * @throws InvalidInputException if a file is broken, ambiguous or past a limit
     */
    public static ImportedNetwork read(String content, Optional<String> demands, Optional<Format> format,
            Optional<DelayUnit> delayUnit) {
        var text = normalized(content);
        var builder = new NetworkBuilder();
        var reader = switch (format.orElseGet(() -> FormatDetector.detect(text))) {
            case REPETITA -> new RepetitaReader(builder, delayUnit);
            case GRAPHML -> new GraphmlReader(new AttributedGraph(builder, delayUnit));
            case GML -> new GmlReader(new AttributedGraph(builder, delayUnit));
            case SNDLIB -> new SndlibReader(builder);
            case CSV -> new CsvLinkReader(builder, delayUnit);
            case JSON -> new JsonNetworkReader(builder);
        };
        reader.read(text);
        demands.ifPresent(list -> readDemands(list, builder));
        return builder.build();
    }

    /** Reads what {@link WaylineJson} wrote for the store, which may be larger than the file that it came from. */
    public static Network readStored(String json) {
        var builder = new NetworkBuilder();
        new JsonNetworkReader(builder).read(json);
        return builder.build().network();
    }

    private static void readDemands(String content, NetworkBuilder builder) {
        builder.discardDemands();
        try {
            var text = normalized(content);
            if (FormatDetector.isRepetitaDemands(text)) {
                new RepetitaReader(builder, Optional.empty()).readDemands(text);
            } else {
                new CsvDemandReader(builder).read(text);
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException("demands: " + e.getMessage(), e);
        }
    }

    /** Leaves the readers one kind of line end, and no marks at the file's two ends. */
    private static String normalized(String content) {
        Limit.FILE_SIZE.check(content.length());
        var text = TextDecoder.withoutMark(content).replace("\r\n", "\n").replace('\r', '\n');
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw Errors.at(Errors.lineAt(text, zero),
                "found a NUL character: this is binary data, or UTF-16 that was read in another encoding");
        }
        text = DOS_END_OF_FILE.matcher(text).replaceFirst("");
        if (text.isBlank()) {
            throw Errors.at(1, "the file is empty");
        }
        return text;
    }
}
