/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.io.StringReader;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/** A walk through XML text that never reads a DTD or resolves an entity, and whose depth is bounded. */
final class XmlEvents {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\A\\s*+<\\?xml\\s[^>]*+>");
    private static final Pattern DOCTYPE = Pattern.compile("(?i)<!DOCTYPE[^>\\[]*+(.?)");

    private final XMLStreamReader xml;
    private int depth;

    private XmlEvents(XMLStreamReader xml) {
        this.xml = xml;
    }

    static XmlEvents of(String text) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            return new XmlEvents(factory.createXMLStreamReader(new StringReader(withoutProlog(text))));
        } catch (XMLStreamException e) {
            throw broken(e);
        }
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    /** Returns the current element's name in lower case, without a prefix. */
    String name() {
        var name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    Attributes attributes() {
        var attributes = new Attributes(line());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), new Cell(xml.getAttributeValue(i), line()).tidy());
        }
        return attributes;
    }

    /** Runs the action at the start of each child of the current element, and returns the element's own text. */
    Cell children(Runnable action) {
        int line = line();
        int level = depth;
        var text = new StringBuilder();
        try {
            while (depth >= level && xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        Limit.NESTING.check(++depth, line());
                        if (depth == level + 1) {
                            action.run();
                        }
                    }
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        text.append(depth == level ? xml.getText() : "");
                    default -> {
                        // Comments and processing instructions say nothing about the network.
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw broken(e);
        }
        return new Cell(text.toString(), line).tidy();
    }

    /** The text is decoded already, so its declaration has no use; and a DOCTYPE never reaches the parser. */
    private static String withoutProlog(String text) {
        Function<MatchResult, String> lineEnds = match -> match.group().replaceAll("[^\\n]+", "");
        return DOCTYPE.matcher(DECLARATION.matcher(text).replaceFirst(lineEnds)).replaceAll(match -> {
            if (!">".equals(match.group(1))) {
                throw Errors.at(Errors.lineAt(text, Math.max(0, text.indexOf(match.group()))),
                    "a DOCTYPE that declares entities or elements is not accepted; remove it");
            }
            return lineEnds.apply(match) + " ";
        });
    }

    private static InvalidInputException broken(XMLStreamException cause) {
        int line = cause.getLocation() == null ? 1 : Math.max(1, cause.getLocation().getLineNumber());
        return Errors.at(line,
            "the XML is broken: " + String.valueOf(cause.getMessage()).replaceFirst("(?s)^.*?Message: ", ""), cause);
    }
}
