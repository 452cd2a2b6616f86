/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ./wayline cluster}. */
@Command(name = "cluster", description = "Make a new home a member of a cluster. Run it once for each member.")
final class ClusterCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--members", paramLabel = "A,B,C", required = true,
        description = "All members, each as HOST or HOST:PORT (default port: 2550).")
    String members;

    @Option(names = "--self", paramLabel = "A", required = true, description = "The member that this home is.")
    String self;

    @Override
    public Integer call() throws IOException, LaunchException {
        Membership membership = Membership.parse(members, self);
        requireLocal(membership.self());
        Instance instance = Instance.fromEnvironment();
        Closeable lock = instance.lock();
        try (lock) {
            if (ControllerProcess.find(instance.home()).isPresent()) {
                throw new LaunchException("The controller in " + instance.home() + " runs. Stop it first.");
            }
            membership.install(instance.home());
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(instance.home() + " is member " + membership.self() + " of " + membership.members() + ".");
        out.println("Run ./wayline start on every member; each waits until most of them run.");
        out.println("Port " + membership.self().port() + " has no login and no encryption: whoever reaches it"
            + " controls the cluster. Keep it on a trusted network.");
        return 0;
    }

    private static void requireLocal(Member member) throws LaunchException {
        try (Socket socket = new Socket()) {
            socket.bind(new InetSocketAddress(member.host(), 0));
        } catch (IOException e) {
            throw new LaunchException("--self is " + member + ", which is not an address of this machine: "
                + e.getMessage(), e);
        }
    }
}
