/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;

/** The page's map. A canvas has no elements to find, so this asks Cytoscape what it has drawn. */
final class NetworkMap {
    private final Browser browser;

    NetworkMap(Browser browser) {
        this.browser = browser;
    }

    List<String> labels() {
        return ask("cy.nodes().map(node => node.style('label'))");
    }

    /** Returns the lines that a selector matches, each as its ends: "London>Paris". */
    List<String> lines(String selector) {
        return ask("cy.edges(arguments[0]).map(edge => edge.source().data('name') + '>' + edge.target().data('name'))",
            selector);
    }

    /** Returns the links of the path that is shown, without the IGP's. */
    List<String> path() {
        return lines(".route[color != 'igp']");
    }

    /** Picks a node with the pointer, where it is drawn. The map may still be settling, so it tries again. */
    void click(String node) {
        Browser.eventually(() -> {
            var offset = ask("cy.nodes().filter(node => node.data('name') === arguments[0]).map(node => "
                + "node.renderedPosition()).flatMap(at => [at.x - cy.width() / 2, at.y - cy.height() / 2])"
                + ".map(Math.round)", node).stream().map(Integer::valueOf).toList();
            assertThat(offset).as("the place of %s", node).hasSize(2);
            new Actions(browser.driver()).moveToElement(browser.driver().findElement(By.id("map")),
                offset.getFirst(), offset.getLast()).click().perform();
            assertThat(ask("cy.nodes('.marked').map(node => node.data('name'))")).contains(node);
        });
    }

    private List<String> ask(String expression, Object... arguments) {
        var answer = browser.driver().executeScript(
            "const cy = document.getElementById('map')._cyreg.cy; return " + expression, arguments);
        assertThat(answer).isInstanceOf(List.class);
        return answer instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
    }
}
