/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.wayline.api.request.Objective;

/**
 * The k shortest loop-free paths to one node by IGP metric (Yen, 1971), in O(k n m log m) for each source. Each spur
 * is an A* search guided by the exact distances, so it seldom leaves its path. For one thread.
 */
public final class ShortestPaths {
    private final Graph graph;
    private final int target;
    private final long[] metrics;
    private final long[] remaining;
    private final long[] reached;
    private final int[] via;
    /** The number of the last search that reached each node, and that was barred from each link. */
    private final int[] seenIn;
    private final int[] barredIn;
    private int search;

    public ShortestPaths(Graph graph, int target) {
        this.graph = graph;
        this.target = target;
        metrics = graph.weights(Objective.IGP);
        remaining = Dijkstra.to(graph, target, metrics, link -> true);
        reached = new long[graph.nodeCount()];
        via = new int[graph.nodeCount()];
        seenIn = new int[graph.nodeCount()];
        barredIn = new int[graph.linkCount()];
    }

    /** Returns up to that many paths, as links, shortest first. */
    public List<int[]> from(int source, int count) {
        var found = new ArrayList<int[]>();
        var waiting = new TreeSet<int[]>(Comparator.comparingLong(this::length).thenComparing(Arrays::compare));
        deviate(source, new int[0], found).ifPresent(waiting::add);
        while (!waiting.isEmpty()) {
            var path = waiting.removeFirst();
            found.add(path);
            if (found.size() == count) {
                break;
            }
            for (int i = 0; i < path.length; i++) {
                deviate(graph.source(path[i]), Arrays.copyOf(path, i), found).ifPresent(waiting::add);
            }
        }
        return found;
    }

    /** Returns the shortest path that begins with the root, and then leaves all the paths found. */
    private Optional<int[]> deviate(int spur, int[] root, List<int[]> found) {
        search++;
        for (var path : found) {
            if (path.length > root.length && Arrays.equals(path, 0, root.length, root, 0, root.length)) {
                barredIn[path[root.length]] = search;
            }
        }
        // Nothing improves on a distance of zero, so the root's nodes are not entered again.
        for (int link : root) {
            reach(graph.source(link), 0, -1);
        }
        reach(spur, 0, -1);
        var heap = new NodeHeap();
        heap.add(remaining[spur], spur);
        while (!heap.isEmpty()) {
            long key = heap.leastKey();
            int node = heap.poll();
            if (node == target) {
                return Optional.of(trace(root));
            }
            if (key == reached[node] + remaining[node]) {
                expand(node, heap);
            }
        }
        return Optional.empty();
    }

    private void expand(int node, NodeHeap heap) {
        for (int link : graph.outgoing(node)) {
            int next = graph.destination(link);
            long distance = reached[node] + metrics[link];
            if (barredIn[link] != search && remaining[next] < Dijkstra.UNREACHABLE
                    && (seenIn[next] != search || distance < reached[next])) {
                reach(next, distance, link);
                heap.add(distance + remaining[next], next);
            }
        }
    }

    private void reach(int node, long distance, int link) {
        seenIn[node] = search;
        reached[node] = distance;
        via[node] = link;
    }

    private int[] trace(int[] root) {
        int size = root.length;
        for (int link = via[target]; link >= 0; link = via[graph.source(link)]) {
            size++;
        }
        var path = Arrays.copyOf(root, size);
        for (int link = via[target]; link >= 0; link = via[graph.source(link)]) {
            path[--size] = link;
        }
        return path;
    }

    private long length(int[] path) {
        long sum = 0;
        for (int link : path) {
            sum += metrics[link];
        }
        return sum;
    }
}
