/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;

/** Completes the state of an intent. */
@Service
public final class StateCompleter extends StringsCompleter {
    static final List<String> STATES = Stream.of(StateType.values()).map(StateType::getName).toList();

    public StateCompleter() {
        super(STATES);
    }
}
