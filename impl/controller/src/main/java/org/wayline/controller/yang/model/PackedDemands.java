/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.wayline.api.network.Demand;

/** A run of demands as compact bytes. The leaf {@code packed} of {@code wayline-store} describes the format. */
final class PackedDemands {
    private static final int VERSION = 1;

    private PackedDemands() {
    }

    static byte[] pack(List<Demand> demands) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeInt(VERSION);
            out.writeInt(demands.size());
            for (var demand : demands) {
                out.writeUTF(demand.id());
                out.writeUTF(demand.source());
                out.writeUTF(demand.destination());
                out.writeLong(demand.bandwidthKbps());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Demand> unpack(byte[] packed) {
        try (var in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))))) {
            int version = in.readInt();
            if (version != VERSION) {
                throw new IOException("they have format " + version + ", which needs a later Wayline");
            }
            var demands = new ArrayList<Demand>();
            for (int left = in.readInt(); left > 0; left--) {
                demands.add(new Demand(in.readUTF(), in.readUTF(), in.readUTF(), in.readLong()));
            }
            return demands;
        } catch (IOException e) {
            throw new UncheckedIOException("the stored demands cannot be read: " + e.getMessage(), e);
        }
    }
}
