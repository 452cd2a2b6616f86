/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class P4CommandsTest extends AgainstStub {
    @BeforeEach
    void describeSwitch() {
        stub.answer("PUT", 201, "");
        stub.answer("p4?content=config", 200, "{'p4':{'switch':[{'name':'s1','network':'net','address':'h:1'}]}}");
        stub.answer("p4?content=nonconfig", 200, """
            {'p4':{'switch':[{'name':'s1','state':'up','drops':{'no-route':'4'},
            'link':[{'port':1,'id':'s1-s2@1','peer':'s2','up':true,'delay-us':900,'queue-delay-us':40}]}]}}""");
    }

    @Test
    void addsASwitch() {
        shown("p4 add s2 [::1]:9559 -n net --subnet 3=fc00::/64,fc00::9 --probe-ports 2,1 --tls-ca /ca.pem");
        assertSent("PUT", "{'wayline-p4:switch':[{'name':'s2','address':'[::1]:9559','network':'net','probe-port':"
            + "[1,2],'tls':{'ca-file':'/ca.pem'},'subnet':[{'prefix':'fc00::/64','port':3,'gateway':'fc00::9'}]}]}");
    }

    @Test
    void badEntriesAreNotSent() {
        assertError(run("p4 add s2 host -n net"), "not HOST:PORT");
        assertError(run("p4 add s2 h:2 -n net --subnet 3=10.0.0.0/8"), "not an IPv6 prefix");
        assertError(run("p4 add s2 h:2 -n net --probe-ports 255"), "not a port");
        assertError(run("p4 add s2 h:2 -n net --tls-key key"), "go together");
        assertError(run("p4 add s1 h:2 -n net"), "--replace");
        assertError(run("p4 remove s2"), "did you mean 's1'?");
        assertSent("PUT");
    }

    @Test
    void showsConfigurationAndStateTogether() {
        assertThat(shown("p4 list")).contains("s1 net h:1 up");
        assertThat(shown("p4 show s1")).contains("Dropped: 4 no-route", "s1-s2@1 s2 true 900 40");
    }
}
