/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.driver.PcepDriver;

/** Runs one back end at a time: ODL's PCEP plugin while it is installed, and else the built-in one. */
final class Backends implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Backends.class);

    private final PcepDriver driver;
    private final Function<Backend.Listener, Backend> builtIn;
    private final Function<Backend.Listener, Backend> plugin;
    private Optional<Backend> running = Optional.empty();
    private AllowList peers = AllowList.EMPTY;
    private boolean usesPlugin;
    private boolean closed;

    Backends(PcepDriver driver, Function<Backend.Listener, Backend> builtIn,
            Function<Backend.Listener, Backend> plugin) {
        this.driver = driver;
        this.builtIn = builtIn;
        this.plugin = plugin;
    }

    /** The one before is closed first, since both want the same port. */
    synchronized void choose(boolean pluginInstalled) {
        if (closed || running.isPresent() && usesPlugin == pluginInstalled) {
            return;
        }
        stop();
        var backend = pluginInstalled ? plugin.apply(driver.listenTo("odl-plugin"))
            : builtIn.apply(driver.listenTo("built-in"));
        running = Optional.of(backend);
        usesPlugin = pluginInstalled;
        backend.admit(peers);
        LOG.info("PCEP sessions are held by the back end {}", backend.name());
    }

    synchronized void admit(AllowList list) {
        peers = list;
        driver.admit(list);
        running.ifPresent(backend -> backend.admit(list));
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }

    /** Runs none until the next choice. */
    synchronized void stop() {
        running.ifPresent(Backend::close);
        running = Optional.empty();
    }
}
