/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.List;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.runtime.WriteResult;

/** What a connection tells of its switch. */
interface Events {
    void connected(Channel channel, List<Entry> held);

    void disconnected(Condition why);

    void read(List<Entry> held);

    void written(WriteResult result);

    void counted(Counters counters);

    void packetIn(int port, byte[] frame);
}
