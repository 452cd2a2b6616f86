/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/**
 * Walks a JSON or XML body once, before RESTCONF builds a tree of it, and refuses one that is too deep, has too many
 * values, or would make a transaction that stops the datastore (CONTROLLER-2181).
 */
final class BodyShape {
    private static final int TRANSACTION_BYTES = 200 << 10;
    /** What the datastore writes around a value. It writes the keys of entries twice. */
    private static final int VALUE_BYTES = 10;
    /** A broken body up to this size can pass no limit, so RESTCONF may explain it. */
    private static final int HARMLESS_BYTES = 16 << 10;

    private final boolean stored;
    private int depth;
    private int values;
    private long storedBytes;

    /** Prepares for one body, which goes into the config datastore if it is {@code stored}. */
    BodyShape(boolean stored) {
        this.stored = stored;
    }

    Optional<Refusal> problem(Body body, boolean isXml) {
        try {
            if (isXml) {
                walkXml(body);
            } else {
                walkJson(body);
            }
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(Refusal.tooBig(e.getMessage()));
        } catch (IOException | XMLStreamException e) {
            return body.size() <= HARMLESS_BYTES ? Optional.empty() : Optional.of(Refusal.invalid(
                "the request's " + (isXml ? "XML" : "JSON") + " is broken: " + firstWords(e)));
        }
    }

    private void walkJson(Body body) throws IOException {
        try (var json = new JsonReader(body.text())) {
            // As RESTCONF's own parser is.
            json.setStrictness(Strictness.LENIENT);
            var member = "";
            for (var token = json.peek(); token != JsonToken.END_DOCUMENT; token = json.peek()) {
                switch (token) {
                    case BEGIN_ARRAY -> {
                        json.beginArray();
                        enter();
                    }
                    case BEGIN_OBJECT -> {
                        json.beginObject();
                        enter();
                    }
                    case END_ARRAY -> {
                        json.endArray();
                        depth--;
                    }
                    case END_OBJECT -> {
                        json.endObject();
                        depth--;
                    }
                    case NAME -> member = json.nextName();
                    default -> {
                        count();
                        if (stored && (token == JsonToken.STRING || token == JsonToken.NUMBER)) {
                            store(member, json.nextString());
                        } else {
                            json.skipValue();
                        }
                    }
                }
            }
        }
    }

    private void walkXml(Body body) throws XMLStreamException {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var xml = factory.createXMLStreamReader(body.open());
        var element = "";
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    element = xml.getLocalName();
                    values += xml.getAttributeCount() + xml.getNamespaceCount();
                    enter();
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (stored && !xml.isWhiteSpace()) {
                        store(element, xml.getText());
                    }
                }
                // RESTCONF makes a node of a comment too.
                default -> count();
            }
        }
    }

    private void enter() {
        Limit.NESTING.check(++depth);
        count();
    }

    private void count() {
        Limit.REQUEST_VALUES.check(++values);
        store(VALUE_BYTES);
    }

    private void store(String member, String value) {
        // Of the path in a YANG Patch, the edits share all but the last key, which is stored decoded.
        var text = "target".equals(member) ? value.substring(value.lastIndexOf('/') + 1).replaceAll("%..", "?") : value;
        store(2L * text.getBytes(UTF_8).length);
    }

    private void store(long bytes) {
        storedBytes += bytes;
        if (stored && storedBytes > TRANSACTION_BYTES) {
            throw new InvalidInputException("the limit of " + (TRANSACTION_BYTES >> 10) + " KiB in one write to the "
                + "datastore is exceeded; write a few hundred entries at a time, as 'wayline apply' does, and bring "
                + "demands with import-network");
        }
    }

    private static String firstWords(Exception cause) {
        // Gson adds a line with the address of its manual.
        var message = String.valueOf(cause.getMessage()).replaceFirst("(?s)\\nSee .*", "");
        return BodyCheck.quote(message.replace('\n', ' '));
    }
}
