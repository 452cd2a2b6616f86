/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.File;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The direction of dependencies, and the purity of the engine. */
class ArchitectureTest {
    private static final String JDK = "java..";
    private static final String API = "org.wayline.api..";
    private static final String ENGINE = "org.wayline.engine..";
    private static final String FORMATS = "org.wayline.formats..";
    private static final String OPENFLOW = "org.wayline.openflow..";
    private static final String OPENFLOW_EDGE = "org.wayline.openflow.odl..";
    private static final String PCEP_SPI = "org.wayline.pcep.backend..";
    private static final String PCEP_DRIVER = "org.wayline.pcep.driver..";
    private static final String PCEP_CODEC = "org.wayline.pcep.codec..";
    private static final String PCEP_EDGE = "org.wayline.pcep.yang..";
    private static final String BGP_LS = "org.wayline.bgpls..";
    private static final String BGP_LS_EDGE = "org.wayline.bgpls.odl..";
    private static final String P4_PIPELINE = "org.wayline.p4.pipeline..";
    private static final String P4_RUNTIME = "org.wayline.p4.runtime..";
    private static final String P4_SIMULATOR = "org.wayline.p4.simulator..";
    private static final String P4_EDGE = "org.wayline.p4.adapter.odl..";
    private static final String TOPOLOGY = "org.wayline.topology..";
    private static final String CONSOLE = "org.wayline.console..";
    private static final String UI = "org.wayline.ui..";
    private static final String METRICS = "org.wayline.metrics..";
    /** Read by SpotBugs, and absent at run time. */
    private static final String ANNOTATIONS = "edu.umd.cs.findbugs.annotations..";

    private static final Pattern IMPURE = Pattern.compile(String.join("|",
        "java\\.lang\\.System\\.(?!arraycopy\\().*",
        "java\\.lang\\.(Runtime|ProcessBuilder)\\..*",
        "java\\.lang\\.Thread\\.sleep\\(.*",
        "java\\.lang\\.(Strict)?Math\\.random\\(\\)",
        "java\\.time\\.(Clock|InstantSource)\\..*",
        "java\\.time\\..*\\.now\\(.*",
        "java\\.util\\.(Random|SplittableRandom|Date)\\.<init>\\(\\)",
        "java\\.util\\.(Calendar|concurrent\\.ThreadLocalRandom)\\..*",
        "java\\.util\\.random\\..*\\.(of|getDefault)\\(.*",
        "java\\.util\\.UUID\\.randomUUID\\(\\)",
        "java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)",
        // An address is a value. Prefix hands getByName only literals, for which it asks no name server.
        "(?!java\\.net\\.InetAddress\\.get(Address|HostAddress|ByAddress|ByName)\\()"
            + "java\\.(io|net|nio\\.file|nio\\.channels|security|util\\.logging)\\..*"));
    private static final ArchRule PURE = noClasses().should().accessTargetWhere(
        describe("a clock, I/O or unseeded randomness is used",
            (JavaAccess<?> access) -> IMPURE.matcher(access.getTarget().getFullName()).matches()));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.wayline");

    @Test
    void apiDependsOnTheJdkAlone() {
        dependsOnlyOn(API, API, JDK, ANNOTATIONS);
    }

    @Test
    void engineDependsOnApiAlone() {
        dependsOnlyOn(ENGINE, ENGINE, API, JDK, ANNOTATIONS);
    }

    @Test
    void formatsDependOnApiAndTheirParsers() {
        dependsOnlyOn(FORMATS, FORMATS, API, JDK, ANNOTATIONS, "javax.xml..", "org.xml.sax..", "org.w3c.dom..",
            "com.google.gson..", "org.apache.commons.csv..");
    }

    @Test
    void engineAndApiArePure() {
        PURE.check(PRODUCT.that(describe("the engine and the API",
            type -> type.getPackageName().matches("org\\.wayline\\.(api|engine).*"))));
    }

    @Test
    void purityRuleTellsSeededFromUnseeded() {
        assertThat(PURE.evaluate(new ClassFileImporter().importClasses(Impure.class)).getFailureReport().getDetails())
            .hasSize(4).noneMatch(violation -> violation.contains("<init>(long)"));
    }

    @Test
    void generatedBindingsStopAtTheMappers() {
        noClasses().that().resideOutsideOfPackages("org.wayline.controller.yang..", OPENFLOW_EDGE, PCEP_EDGE,
                BGP_LS_EDGE, P4_EDGE, METRICS, TOPOLOGY, CONSOLE, "org.wayline.restconf")
            .should().dependOnClassesThat().resideInAPackage("org.opendaylight.yang.gen..").check(PRODUCT);
    }

    @Test
    void openFlowMeetsOpenDaylightAtItsEdgeAlone() {
        classes().that().resideInAPackage(OPENFLOW).and().resideOutsideOfPackage(OPENFLOW_EDGE)
            .should().onlyDependOnClassesThat().resideInAnyPackage(OPENFLOW, API, JDK, ANNOTATIONS, "javax.crypto..",
                "org.slf4j..", "com.google.common..").check(PRODUCT);
        noClasses().that().resideOutsideOfPackage(OPENFLOW_EDGE)
            .should().dependOnClassesThat().resideInAPackage(OPENFLOW_EDGE).check(PRODUCT);
    }

    @Test
    void discoveryAndForwardingShareOnlyTheFabric() {
        slices().matching("org.wayline.openflow.(discovery|forwarding)..").should().notDependOnEachOther()
            .check(PRODUCT);
    }

    @Test
    void measurementIsPure() {
        PURE.check(PRODUCT.that(describe("measurement",
            type -> type.getPackageName().equals("org.wayline.openflow.measurement"))));
    }

    @Test
    void pcepDriverKnowsNeitherBackEnd() {
        dependsOnlyOn(PCEP_SPI, PCEP_SPI, API, JDK, ANNOTATIONS);
        dependsOnlyOn(PCEP_DRIVER, PCEP_DRIVER, PCEP_SPI, API, JDK, ANNOTATIONS, "org.slf4j..", "com.google.common..");
    }

    @Test
    void pcepBackEndsKnowNeitherTheDriverNorEachOther() {
        dependsOnlyOn(PCEP_CODEC, PCEP_CODEC, PCEP_SPI, API, JDK, ANNOTATIONS);
        slices().matching("org.wayline.pcep.(driver|speaker|plugin)..").should().notDependOnEachOther().check(PRODUCT);
    }

    @Test
    void pcepPluginIsNoCompileDependency() {
        noClasses().that().resideInAPackage("org.wayline.pcep..").should().dependOnClassesThat()
            .resideInAnyPackage("org.opendaylight.bgpcep..", "org.opendaylight.protocol..").check(PRODUCT);
    }

    @Test
    void bgpLsMeetsOpenDaylightAtItsEdgeAlone() {
        classes().that().resideInAPackage(BGP_LS).and().resideOutsideOfPackage(BGP_LS_EDGE)
            .should().onlyDependOnClassesThat().resideInAnyPackage(BGP_LS, API, JDK, ANNOTATIONS, "org.slf4j..",
                "com.google.common..").check(PRODUCT);
        noClasses().that().resideOutsideOfPackage(BGP_LS_EDGE)
            .should().dependOnClassesThat().resideInAPackage(BGP_LS_EDGE).check(PRODUCT);
    }

    @Test
    void p4PipelineDependsOnApiAlone() {
        dependsOnlyOn(P4_PIPELINE, P4_PIPELINE, API, JDK, ANNOTATIONS);
    }

    @Test
    void grpcStopsAtTheP4RuntimeClient() {
        dependsOnlyOn(P4_RUNTIME, P4_RUNTIME, P4_PIPELINE, API, JDK, ANNOTATIONS, "javax.net.ssl..", "org.slf4j..",
            "io.grpc..", "com.google.protobuf..", "com.google.rpc..", "p4.v1..", "p4.config.v1..");
        noClasses().that().resideOutsideOfPackages(P4_RUNTIME, P4_SIMULATOR).should().dependOnClassesThat()
            .resideInAnyPackage("io.grpc..", "p4.v1..", "p4.config.v1..", P4_SIMULATOR).check(PRODUCT);
    }

    @Test
    void p4MeetsOpenDaylightAtItsEdgeAlone() {
        noClasses().that().resideInAPackage("org.wayline.p4..").and().resideOutsideOfPackage(P4_EDGE)
            .should().dependOnClassesThat().resideInAnyPackage("org.opendaylight..", P4_EDGE).check(PRODUCT);
    }

    @Test
    void topologyAndConsoleKnowTheControllerByItsModelsAlone() {
        dependsOnlyOn(TOPOLOGY, TOPOLOGY, JDK, "org.opendaylight..", "org.slf4j..", "com.google.common..");
        dependsOnlyOn(CONSOLE, CONSOLE, API, JDK, ANNOTATIONS, "org.opendaylight..", "org.apache.karaf.shell..",
            "org.slf4j..", "com.google.common..");
    }

    @Test
    void pageServerKnowsNothingOfWayline() {
        dependsOnlyOn(UI, UI, JDK, "javax.servlet..", "com.google.common..", "org.opendaylight.aaa.web..",
            "org.opendaylight.yangtools.concepts..");
    }

    @Test
    void metricsKnowWaylineByItsModelsAlone() {
        dependsOnlyOn(METRICS, METRICS, JDK, "javax.servlet..", "com.google.common..", "org.slf4j..", "io.prometheus..",
            "org.opendaylight..");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.wayline.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static void dependsOnlyOn(String subject, String... allowed) {
        classes().that().resideInAPackage(subject).should().onlyDependOnClassesThat().resideInAnyPackage(allowed)
            .check(PRODUCT);
    }

    /** Four breaches of purity, and one seeded generator. */
    private interface Impure {
        static List<Object> values(File file) {
            return List.of(System.nanoTime(), Instant.now(), file.exists(), new SplittableRandom(),
                new SplittableRandom(1L));
        }
    }
}
