/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each change replaces a piece of one class. All versions are compiled at once, each in a package of its own. */
class ApiSurfaceTest {
    private static final String SOURCE = """
        public class T implements Cloneable {
            public static final int MOST = 1;
            public T(int size) { }
            public java.util.List<String> names() { return null; }
            private void hidden() { }
            public interface Driver { void run(); default void stop() { } }
            public sealed interface Closed { /*closed*/ record One() implements Closed { } }
            public enum Colour { RED, BLUE }
            public record Point(int x) { }
        }
        """;
    private static final List<Change> CHANGES = List.of(
        new Change("public enum", "enum", "T$Colour: removed"),
        new Change("Point", "Place", "T$Point: removed"),
        new Change("RED, BLUE", "RED", "T$Colour/BLUE: removed"),
        new Change("Point(int x)", "Point(int x, int y)", "T$Point/new(int): removed"),
        new Change("T(int size)", "T(long size)", "T/new(int): removed"),
        new Change("public T(", "protected T(", "T/new(int): public was set"),
        new Change("names()", "labels()", "T/names(): removed"),
        new Change("List<String>", "List<Long>", "T/names(): kind was 'List<String>'"),
        new Change("names()", "names() throws Exception", "T/names(): throws was absent"),
        new Change("public java", "public static java", "T/names(): static was absent"),
        new Change("int MOST", "long MOST", "T/MOST: kind was 'int'"),
        new Change("public class", "public final class", "T: final was absent"),
        new Change(" implements Cloneable", "", "T: extends was"),
        new Change("void run();", "void run(); void more();", "T$Driver/more(): new and mandatory"),
        new Change("Driver {", "Driver extends AutoCloseable {", "T$Driver/close(): new and mandatory"),
        new Change("default void stop() { }", "void stop();", "T$Driver/stop(): mandatory was absent"),
        new Change("void run();", "void run(); default void more() { }", ""),
        new Change("void run();", "default void run() { }", ""),
        new Change("/*closed*/ record One() implements Closed {", "int n(); record One(int... x) implements Closed { "
            + "public One() { this(1); } public int n() { return 0; }", ""),
        new Change("RED, BLUE", "RED, BLUE, GREEN", ""),
        new Change("Point(int x) {", "Point(int x, int y) { public Point(int x) { this(x, 0); }", ""),
        new Change("private void hidden() { }", "public interface More { void run(); }", ""));

    @TempDir
    static Path directory;

    @BeforeAll
    static void compile() throws IOException {
        var arguments = new ArrayList<>(List.of("-proc:none", "-cp", directory.toString()));
        arguments.add(write("before", SOURCE));
        for (var change : CHANGES) {
            assertThat(SOURCE).contains(change.piece());
            arguments.add(write(change.home(), SOURCE.replace(change.piece(), change.replacement())));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
            .isZero();
    }

    @ParameterizedTest
    @FieldSource("CHANGES")
    void onlyAnIncompatibleChangeFails(Change change) throws Exception {
        var breaches = surface(change.home()).breachesOf(surface("before").text());

        if (change.breach().isEmpty()) {
            assertThat(breaches).isEmpty();
        } else {
            assertThat(breaches).anySatisfy(breach -> assertThat(breach).startsWith(change.breach()));
        }
    }

    private static String write(String home, String source) throws IOException {
        return Files.writeString(Files.createDirectory(directory.resolve(home)).resolve("T.java"),
            "package " + home + ";" + source).toString();
    }

    private static Surface surface(String home) throws IOException, ClassNotFoundException {
        try (var loader = URLClassLoader.newInstance(new URL[] {directory.toUri().toURL()})) {
            var types = List.of(loader.loadClass(home + ".T").getNestMembers());
            return Surface.parse(ApiSurface.of(types).text().replace(home + ".", ""));
        }
    }

    record Change(String piece, String replacement, String breach) {
        String home() {
            return "after" + CHANGES.indexOf(this);
        }
    }
}
