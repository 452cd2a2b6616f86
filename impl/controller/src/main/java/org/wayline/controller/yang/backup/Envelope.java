/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.formats.TextDecoder;

/** The text of a backup: its data, under a format, a version and a checksum. See {@code docs/backup.md}. */
public final class Envelope {
    private static final String FORMAT = "wayline-backup";
    private static final int VERSION = 1;
    private static final String CHECKSUM = "sha256";
    /** The depth of a network's lists' entries, which take a line each. */
    private static final int ONE_LINE = 6;
    private static final Pattern MARKS = Pattern.compile("\\A\\uFEFF+|\\x1A\\s*+\\z");
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().serializeNulls()
        .setStrictness(Strictness.STRICT).create();

    private Envelope() {
    }

    public static String seal(JsonObject data, Instant created) {
        var file = new JsonObject();
        file.addProperty("format", FORMAT);
        file.addProperty("version", VERSION);
        file.addProperty("created", created.truncatedTo(ChronoUnit.SECONDS).toString());
        file.add("data", data);
        file.addProperty(CHECKSUM, checksum(file));
        var text = new StringBuilder();
        print(file, 0, text);
        if (text.length() > TextDecoder.MAX_BYTES) {
            throw new InvalidInputException("the backup would have " + text.length() + " characters, and restore reads "
                + TextDecoder.MAX_BYTES + "; save one network at a time");
        }
        return text.append('\n').toString();
    }

    /** Returns the data of a backup, or fails with InvalidInputException. */
    public static JsonObject open(String text) {
        InvalidInputException.checkRange("the length of content", text.length(), 0, TextDecoder.MAX_BYTES);
        if (!(parse(text) instanceof JsonObject file) || !new JsonPrimitive(FORMAT).equals(file.get("format"))) {
            throw notABackup();
        }
        // A later version may have another kind of checksum, so this comes first.
        var version = file.get("version");
        if (version instanceof JsonPrimitive number && number.isNumber() && number.getAsDouble() > VERSION) {
            throw new InvalidInputException("the backup has version " + version + ", which needs a later Wayline; "
                + "this one reads up to version " + VERSION);
        }
        var stated = file.remove(CHECKSUM);
        if (!new JsonPrimitive(checksum(file)).equals(stated) || !(file.get("data") instanceof JsonObject data)) {
            throw new InvalidInputException("the backup is damaged, or was edited: its checksum does not match");
        }
        return data;
    }

    private static JsonElement parse(String text) {
        try {
            return GSON.fromJson(MARKS.matcher(text).replaceAll(""), JsonElement.class);
        } catch (JsonParseException e) {
            if (!text.contains(FORMAT)) {
                throw new InvalidInputException(notABackup().getMessage(), e);
            }
            throw new InvalidInputException("the backup is cut short or damaged" + PLACE.matcher(e.toString()).results()
                .map(place -> ", at " + place.group()).findFirst().orElse(""), e);
        }
    }

    private static InvalidInputException notABackup() {
        return new InvalidInputException("this is not a backup: it is not JSON with the format '" + FORMAT + "'");
    }

    /** The sum is of the values, so a change of encoding, white space or the order of members leaves it alone. */
    private static String checksum(JsonObject file) {
        return Hashing.sha256().hashString(GSON.toJson(sorted(file)), UTF_8).toString();
    }

    private static JsonElement sorted(JsonElement value) {
        if (value instanceof JsonObject members) {
            var copy = new JsonObject();
            new TreeMap<>(members.asMap()).forEach((name, member) -> copy.add(name, sorted(member)));
            return copy;
        }
        if (value instanceof JsonArray items) {
            var copy = new JsonArray();
            items.forEach(item -> copy.add(sorted(item)));
            return copy;
        }
        return value;
    }

    private static void print(JsonElement value, int depth, StringBuilder out) {
        var indent = "\n" + "  ".repeat(depth);
        var separator = "";
        if (depth < ONE_LINE && value instanceof JsonObject members) {
            out.append('{');
            for (var member : members.entrySet()) {
                out.append(separator).append(indent).append("  ").append(GSON.toJson(member.getKey())).append(": ");
                print(member.getValue(), depth + 1, out);
                separator = ",";
            }
            out.append(indent).append('}');
        } else if (depth < ONE_LINE && value instanceof JsonArray items) {
            out.append('[');
            for (var item : items) {
                print(item, depth + 1, out.append(separator).append(indent).append("  "));
                separator = ",";
            }
            out.append(indent).append(']');
        } else {
            GSON.toJson(value, out);
        }
    }
}
