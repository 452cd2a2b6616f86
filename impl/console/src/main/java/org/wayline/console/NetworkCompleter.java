/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Completes the name of a network, if it can be typed without quotes. */
@Service
public final class NetworkCompleter implements Completer {
    private static final Logger LOG = LoggerFactory.getLogger(NetworkCompleter.class);
    /** The line editor throws on a candidate that it must escape, which ends the console and the controller too. */
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.:/@+-]+");

    @Reference
    DataBroker broker;

    @Override
    public int complete(Session session, CommandLine line, List<String> candidates) {
        try {
            var names = Holdings.read(broker).names().stream().filter(PLAIN.asMatchPredicate());
            return new StringsCompleter(names.toList(), true).complete(session, line, candidates);
        } catch (CommandException e) {
            LOG.debug("No names to complete", e);
            return -1;
        }
    }
}
