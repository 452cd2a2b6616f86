/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembershipTest {
    @TempDir
    Path home;

    @Test
    void membersHaveTheSameNamesInWhateverOrderTheyAreGiven() throws Exception {
        Membership.parse("c, B:2650,a", "b:2650").install(home);

        assertThat(Membership.of(home)).contains(Membership.parse("a:2550,b:2650,c", "b:2650"));
        assertThat(home.resolve("configuration/initial/cluster.conf")).content()
            .contains("hostname = \"b\"", "port = 2650", "roles = [\"member-2\"]")
            .containsSubsequence("@a:2550", "@b:2650", "@c:2550");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a,b|a|names 2", "a,b,c,d|a|names 4", "a,b,a:2550|a|a:2550 twice",
        "a,b,c|d|--self is d:2550", "a,b,c:70000|a|\"c:70000\"", "a,b,|a|--members has \"\"", "0.0.0.0,b,c|b|0.0.0.0"})
    void refusesWhatCannotBeACluster(String members, String self, String message) {
        assertThatThrownBy(() -> Membership.parse(members, self)).hasMessageContaining(message);
    }

    @Test
    void leavesTheDatastoreOfASingleControllerAlone() throws Exception {
        Files.createDirectory(home.resolve("state"));

        assertThatThrownBy(() -> Membership.parse("a,b,c", "a").install(home))
            .hasMessageContaining("the datastore of a single controller");
        assertThat(home.resolve("configuration")).doesNotExist();
    }

    @Test
    void aMemberMayBeCorrectedOnlyUntilItHasRun() throws Exception {
        Membership.parse("a,b,x", "a").install(home);
        Membership right = Membership.parse("a,b,c", "a");
        right.install(home);
        Files.createDirectory(home.resolve("state"));
        right.install(home);

        assertThatThrownBy(() -> Membership.parse("a,b,c", "b").install(home)).hasMessageContaining("member a:2550");
        assertThat(Membership.of(home)).contains(right);
    }
}
