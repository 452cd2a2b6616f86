/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.cli.command.Exit;

class PlanningCommandsTest extends AgainstStub {
    @BeforeEach
    void startJobs() {
        stub.answer("wayline-planning:", 200, "{'output':{'job':'j 1','job-state':'running'}}");
    }

    @Test
    void aPlanListsItsLargestPoliciesAndTheCommandThatAppliesIt() {
        plan("done");
        assertThat(shown("optimize --max-added-delay 2ms --max-added-delay 20% --time-limit 1.5min --seed 3"
            + " --measured"))
            .startsWith("Worst link: 130.0% before, 80.1% after. No routing gets it below 76.5%.",
                "The plan steers 21 of 40 demands.", "", "DEMAND RATE SEGMENTS", "d21 21 kbit/s node Z")
            .endsWith("d2 2 kbit/s node Z", "And 1 more: wayline plan show 'j 1' --all -n net", "",
                "To apply it: wayline plan apply 'j 1' -n net");
        assertSent("POST", """
            {'input':{'network':'net','demand-source':'measured','max-added-delay-us':2000,
            'max-added-delay-percent':20,'time-limit-ms':90000,'seed':'3','background':true}}""",
            "{'input':{'network':'net','job':'j 1'}}");
        assertThat(shown("optimize --all")).contains("d1 1 kbit/s node Z");
    }

    @Test
    void aCancelledPlanIsShownAndNotApplied() {
        plan("cancelled");
        var run = run("optimize --apply");
        assertThat(run.out()).contains("cancelled after 1.2 s", "80.1%");
        assertThat(run.exit()).isEqualTo(Exit.ERROR);
        assertThat(stub.requests("POST")).noneMatch(request -> request.target().contains("apply-plan"));
    }

    @Test
    void aFailedJobIsAnError() {
        stub.answer("wayline-planning:get-simulation", 200, "{'output':{'job-state':'failed','reason':'no memory'}}");
        assertError(run("simulate"), "'j 1' failed: no memory");
    }

    @Test
    void aSimulationSendsItsSetAndItsChange() {
        assertThat(shown("simulate --detach --each node,srlg --fail-link a,b --fail-srlg 1,2 --drain-node C"
            + " --capacity x=y=1.5G --grow 1.30 --plan p --top 3 --loads"))
            .singleElement().asString().endsWith("wayline job show 'j 1' --wait -n net");
        assertSent("POST", """
            {'input':{'network':'net','each':['node','srlg'],'fail-link':['a,b'],'fail-srlg':[1,2],'max-failures':3,
            'with-loads':true,'background':true,'change':{'drain-node':['C'],'demand-factor':'1.30','plan':'p',
            'capacity':[{'link':'x=y','capacity-kbps':'1500000'}]}}}""");
    }

    @Test
    void aBadValueNamesItsOption() {
        assertWrongUsage("optimize --time-limit 3", "--time-limit", "needs a unit");
        assertWrongUsage("optimize --time-limit 61min", "--time-limit", "is more than");
        assertWrongUsage("simulate --capacity 10G", "--capacity", "A-B=400G");
        assertWrongUsage("simulate --grow 30%", "--grow", "such as 1.3");
        assertError(run("simulate --capacity x=1G --capacity x=2G"), "'x' twice");
        assertError(run("optimize --apply --detach"), "--detach");
    }

    private void plan(String state) {
        var policies = IntStream.rangeClosed(1, 21).mapToObj(number -> "{'demand':'d" + number
            + "','bandwidth-kbps':'" + number + "','segment':[{'index':0,'node':'Z'}]}").toList();
        stub.answer("wayline-planning:get-plan", 200, "{'output':{'job':'j 1','job-state':'" + state
            + "','elapsed-ms':1234,'max-utilization-before':'1.3','max-utilization-after':'0.8005',"
            + "'lower-bound':'0.764706','demand-count':40,'policy':" + policies + "}}");
    }
}
