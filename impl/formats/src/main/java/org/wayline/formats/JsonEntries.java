/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/** A walk through the members of a JSON object whose lists hold flat entries. Every value knows its line. */
final class JsonEntries {
    private static final String POSITION = " at line ";

    private final String text;
    private final JsonReader json;

    /** What to do with one member of the outermost object. */
    @FunctionalInterface
    interface Member {
        /** Consumes the member's value, and tells whether to go on. */
        boolean read(Cell name) throws IOException;
    }

    JsonEntries(String text) {
        this.text = text;
        json = new JsonReader(new StringReader(text));
        json.setStrictness(Strictness.STRICT);
        json.setNestingLimit(Limit.NESTING.most());
    }

    /** Visits the members of the outermost object, with their names in lower case and with hyphens. */
    void members(Member member) {
        try {
            expect(JsonToken.BEGIN_OBJECT, "an object with the lists node and link");
            json.beginObject();
            while (json.hasNext()) {
                if (!member.read(new Cell(name(), line()))) {
                    return;
                }
            }
            json.endObject();
            expect(JsonToken.END_DOCUMENT, "the end of the file");
        } catch (EOFException e) {
            throw Errors.at(line(), "the JSON ends before its brackets are closed", e);
        } catch (IOException e) {
            throw broken(e);
        }
    }

    /** Visits the entries of the list that comes next. An entry that is a bare name has only an id. */
    void entries(Consumer<Attributes> action) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, "a list");
        json.beginArray();
        while (json.hasNext()) {
            var entry = new Attributes(line());
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                json.beginObject();
                while (json.hasNext()) {
                    var name = name();
                    if (!entry.put(name, RouterNotation.isList(name) ? joinedValues() : value())) {
                        throw Errors.at(line(), "the field " + Errors.quote(name) + " is given twice");
                    }
                }
                json.endObject();
            } else {
                entry.put("id", value());
            }
            action.accept(entry);
        }
        json.endArray();
    }

    /** Reads a plain value; null is empty. */
    Cell value() throws IOException {
        var value = switch (json.peek()) {
            case STRING, NUMBER -> json.nextString();
            case BOOLEAN -> Boolean.toString(json.nextBoolean());
            case NULL -> {
                json.nextNull();
                yield "";
            }
            default -> throw Errors.at(line(), json.getPath() + " must be a text, a number, true or false");
        };
        return new Cell(value, line());
    }

    void skip() throws IOException {
        json.skipValue();
    }

    /** Reads a list of plain values as one cell, with commas between them. A lone value is a list of one. */
    private Cell joinedValues() throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            return value();
        }
        final int first = line();
        var items = new StringJoiner(",");
        json.beginArray();
        while (json.hasNext()) {
            items.add(value().text());
        }
        json.endArray();
        return new Cell(items.toString(), first);
    }

    private String name() throws IOException {
        return json.nextName().strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void expect(JsonToken token, String what) throws IOException {
        if (json.peek() != token) {
            throw Errors.at(line(), "expected " + what + " at " + json.getPath() + ", in " + currentLine());
        }
    }

    private InvalidInputException broken(IOException cause) {
        // Gson's advice on its own API is of no use to an operator.
        var reason = String.valueOf(cause.getMessage()).replaceFirst("(?s)" + POSITION + ".*", "")
            .replaceFirst("^Use JsonReader.*", "a stray or missing comma, quote or bracket, a comment or a bare word");
        return Errors.at(line(), "the JSON is broken at " + currentLine() + ": " + reason, cause);
    }

    private String currentLine() {
        return Errors.quote(text.lines().skip(line() - 1L).findFirst().orElse("").strip());
    }

    /** Gson tells its position only in words. */
    private int line() {
        var position = json.toString();
        int start = position.indexOf(POSITION) + POSITION.length();
        return Integer.parseInt(position, start, position.indexOf(' ', start), 10);
    }
}
