/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Table;

/**
 * A P4Runtime session with one switch. Calls block, each up to a deadline, and suit virtual threads. Any thread may
 * call. A session that is lost stays lost: close it, and open another.
 *
 * <p>BMv2 knows no roles, so the controller and the node's agent take turns. The controller stays connected, and is
 * the primary whenever nobody outbids it. The agent {@link #visit}s: it outbids the controller, writes, and leaves.
 * A write of the controller's that meets a visit waits for its end. Packets in and out are lost meanwhile. The
 * controller outbids a visitor that stays for 2 s.
 */
public interface Session extends AutoCloseable {
    /** Hears from the switch, in order, on one thread of the session's. It may call the session. */
    interface Listener {
        /** Says that this client has become the primary, or that another has been for longer than a visit takes. */
        default void primaryChanged(boolean primary) {
        }

        /** Hands over a frame and the port that it came in by. Frames are dropped while 1,024 wait. */
        default void packetIn(int port, byte[] frame) {
        }

        /** Says, once, that the session has ended other than by {@link Session#close()}. */
        default void lost(SwitchException cause) {
        }
    }

    /**
     * Connects as a controller, and returns when the switch has said who is the primary. That first answer is in
     * {@link #isPrimary()}, and the listener hears of the changes after it.
     */
    static Session open(Target target, Listener listener) throws SwitchException {
        return GrpcSession.open(target, listener);
    }

    /**
     * Makes the tables hold exactly the wanted entries, as a second client beside a controller that may or may not
     * run. It connects, reads, becomes the primary only if something differs, writes, and leaves. It never loads the
     * pipeline, and fails with {@link SwitchException.Kind#NO_PIPELINE} if the switch does not run it.
     */
    static WriteResult visit(Target target, Set<Table> owned, Collection<Entry> wanted) throws SwitchException {
        return GrpcSession.visit(target, owned, wanted);
    }

    /** Tells whether this client is the primary, or has been until a moment ago. */
    boolean isPrimary();

    /** Loads our pipeline unless the switch runs it already. Returns true if it did, which empties all tables. */
    boolean ensurePipeline() throws SwitchException;

    /** Returns the entries of these tables. */
    List<Entry> read(Set<Table> tables) throws SwitchException;

    /** Reads the tables, and writes what makes them hold exactly the wanted entries. */
    WriteResult reconcile(Set<Table> owned, Collection<Entry> wanted) throws SwitchException;

    /**
     * Writes in batches: first what is new or changed, in the order of {@link Table}, then the deletions in the
     * opposite order, then once more what found its table full. After an exception, any part may have been applied.
     */
    WriteResult write(Collection<Change> changes) throws SwitchException;

    /** Returns the cells of a counter that are not zero, by index. */
    Map<Integer, Count> counters(Counter counter) throws SwitchException;

    /** Returns the traffic of each entry of a table of policies, or of the local SIDs. */
    Map<Key, Count> traffic(Table table) throws SwitchException;

    /** Sends a frame out of a port. It never blocks, and returns false if it dropped the frame instead. */
    boolean packetOut(int port, byte[] frame);

    @Override
    void close();
}
