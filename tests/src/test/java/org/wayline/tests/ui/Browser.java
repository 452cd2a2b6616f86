/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.wayline.tests.Controller;

/** A headless Chromium with a new profile. It finds controls by the words that a user sees, and waits for them. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    Browser() {
        var options = new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
                "--no-proxy-server", "--window-size=1360,960");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium does not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setPageLoadTimeout(PATIENCE);
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        // Given both programs, Selenium does not run its manager, which would download them and send statistics.
        driver = new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(), options);
    }

    /** Waits for assertions to hold. An element may be absent, or be replaced, in the meantime. */
    static void eventually(ThrowingRunnable assertions) {
        await().pollInSameThread().pollDelay(Duration.ZERO).atMost(PATIENCE)
            .ignoreExceptionsInstanceOf(WebDriverException.class).untilAsserted(assertions);
    }

    ChromeDriver driver() {
        return driver;
    }

    /** Clicks the visible button whose text begins with these words. */
    void press(String words) {
        eventually(() -> visible("//button[starts-with(normalize-space(), '" + words + "')]").click());
    }

    void openTab(String name) {
        eventually(() -> visible("//*[@role='tab'][starts-with(., '" + name + "')]").click());
    }

    void type(String label, String text) {
        eventually(() -> {
            var input = field(label);
            input.clear();
            input.sendKeys(text);
        });
    }

    void select(String label, String option) {
        eventually(() -> field(label).findElement(By.xpath("option[.='" + option + "']")).click());
    }

    WebElement field(String label) {
        return visible("//label[starts-with(normalize-space(), '" + label + "')]/*[self::input or self::select]"
            + " | //input[@aria-label='" + label + "']");
    }

    /** Returns the visible text of an element, with each run of white space as one space. */
    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText().replaceAll("[\\s\\h]+", " ");
    }

    void awaitText(String selector, String... parts) {
        eventually(() -> assertThat(text(selector)).contains(parts));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    void setOffline(boolean offline) {
        var conditions = new ChromiumNetworkConditions();
        conditions.setOffline(offline);
        driver.setNetworkConditions(conditions);
    }

    /** Returns the console's warnings and errors since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
            .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue()).map(LogEntry::getMessage)
            .toList();
    }

    void screenshot(String name) throws IOException {
        var folder = Files.createDirectories(Controller.CHECKOUT.resolve("tests/target/screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private WebElement visible(String xpath) {
        return driver.findElements(By.xpath(xpath)).stream().filter(WebElement::isDisplayed).findFirst()
            .orElseThrow(() -> new AssertionError("The page shows no " + xpath));
    }

    private static File onPath(String... names) {
        return Stream.of(names).flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))).filter(Files::isExecutable).findFirst()
            .orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH")).toFile();
    }
}
