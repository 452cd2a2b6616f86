/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayline.api.device.Driver;
import org.wayline.api.device.NetworkSource;

/** The sources and drivers that other bundles offer. Blueprint tells it as they come and go. */
public final class Plugins {
    private final List<NetworkSource> sources = new CopyOnWriteArrayList<>();
    private final List<Driver> drivers = new CopyOnWriteArrayList<>();
    private volatile Runnable onChange = () -> { };

    public void addSource(NetworkSource source) {
        sources.add(source);
        onChange.run();
    }

    // By identity: the proxy of a service that is gone answers no call. Blueprint passes null for "there is none".
    public void removeSource(NetworkSource source) {
        sources.removeIf(present -> present == source);
        onChange.run();
    }

    public void addDriver(Driver driver) {
        drivers.add(driver);
        onChange.run();
    }

    public void removeDriver(Driver driver) {
        drivers.removeIf(present -> present == driver);
        onChange.run();
    }

    List<NetworkSource> sources() {
        return List.copyOf(sources);
    }

    List<Driver> drivers() {
        return List.copyOf(drivers);
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }
}
