/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.p4;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Sha256;

/**
 * Makes the compiled files of the P4 program, which are committed so that users need no compiler. A record of digests,
 * in the format of {@code sha256sum}, ties them to the sources that they were made from.
 */
public final class P4Compiler {
    public static final String PROGRAM = "p4c-bm2-ss";
    public static final String MISSING = PROGRAM + " is not on the PATH; docs/lab.md says where to get it";

    private static final String PIPELINE = "wayline.json";
    private static final String P4INFO = "wayline.p4info.txtpb";
    private static final String COMMENT = "# ";

    private final Path module;
    private final Path sources;
    private final Path outputs;
    private final Path digests;

    /** Takes the folder of the module that holds the program. */
    public P4Compiler(Path module) {
        this.module = module.toAbsolutePath();
        sources = this.module.resolve("src/main/p4");
        outputs = this.module.resolve("src/main/resources/org/wayline/p4/pipeline");
        digests = this.module.resolve("compiled.sha256");
    }

    /** Returns the version of the compiler on the PATH. */
    public Optional<String> version() {
        return Programs.find(PROGRAM).map(program -> run(program, "--version").lines()
            .filter(line -> line.startsWith("Version ")).map(line -> PROGRAM + " " + line.split(" ")[1]).findFirst()
            .orElse(PROGRAM));
    }

    /** Returns the version of the compiler that made the compiled files. */
    public String recordedVersion() throws IOException {
        return Files.readAllLines(digests).getFirst().substring(COMMENT.length());
    }

    /** Returns the files that were changed, added or removed since the last compilation. */
    public List<String> changedFiles() throws IOException {
        var recorded = Files.readAllLines(digests).stream().filter(line -> !line.startsWith(COMMENT)).toList();
        var present = digestLines();
        return Stream.concat(recorded.stream(), present.stream())
            .filter(line -> recorded.contains(line) != present.contains(line)).map(line -> line.split(" +", 2)[1])
            .distinct().toList();
    }

    /** Replaces the compiled files and the record. A warning is an error, and leaves them as they are. */
    public void compile() throws IOException {
        var program = Programs.find(PROGRAM).orElseThrow(() -> new LabException(MISSING));
        var scratch = Files.createTempDirectory("p4c");
        var pipeline = scratch.resolve(PIPELINE);
        var p4info = scratch.resolve(P4INFO);
        try {
            run(program, "--Werror", "--p4runtime-files", p4info, "--p4runtime-format", "text", "-o", pipeline,
                "wayline.p4");
            var json = JsonParser.parseString(Files.readString(pipeline));
            dropSourceInfo(json);
            Files.writeString(outputs.resolve(PIPELINE),
                new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json) + "\n");
            Files.writeString(outputs.resolve(P4INFO), Files.readString(p4info));
        } finally {
            for (var file : List.of(pipeline, p4info, scratch)) {
                Files.deleteIfExists(file);
            }
        }
        Files.writeString(digests, COMMENT + version().orElseThrow() + "\n" + String.join("\n", digestLines()) + "\n");
    }

    /** That member holds the path of the compiler's own files, which differs from machine to machine. */
    private static void dropSourceInfo(JsonElement element) {
        if (element instanceof JsonObject object) {
            object.remove("source_info");
            object.asMap().values().forEach(P4Compiler::dropSourceInfo);
        } else if (element instanceof JsonArray array) {
            array.forEach(P4Compiler::dropSourceInfo);
        }
    }

    private List<String> digestLines() throws IOException {
        var lines = new ArrayList<String>();
        try (var files = Files.list(sources)) {
            for (var file : Stream.concat(files.filter(each -> each.toString().endsWith(".p4")).sorted(),
                    Stream.of(PIPELINE, P4INFO).map(outputs::resolve).filter(Files::exists)).toList()) {
                lines.add(Sha256.of(Files.readAllBytes(file)) + "  " + module.relativize(file));
            }
        }
        return lines;
    }

    private String run(Object... command) {
        try (var job = new Job(new ProcessBuilder(Programs.words(command)).directory(sources.toFile()))) {
            return job.await(Duration.ofMinutes(3)).orFail();
        }
    }
}
