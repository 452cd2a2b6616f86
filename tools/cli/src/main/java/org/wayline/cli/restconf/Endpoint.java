/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/** Where the controller listens, and the login for it. */
public final class Endpoint {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final String DEFAULT_LOGIN = "admin";
    private static final int LAST_PORT = 65_535;

    private final URI base;
    private final String user;
    private final String password;
    private final Optional<String> trustedFile;

    private Endpoint(URI base, String user, String password, Optional<String> trustedFile) {
        this.base = base;
        this.user = user;
        this.password = password;
        this.trustedFile = trustedFile;
    }

    /** Takes from the environment whatever is not given. The default login is offered to this machine alone. */
    public static Endpoint of(Optional<String> url, Function<String, Optional<String>> environment) {
        var base = parse(url.or(() -> environment.apply("WAYLINE_URL"))
            .orElseGet(() -> "http://127.0.0.1:" + environment.apply("WAYLINE_PORT").orElse("8181")));
        UnaryOperator<String> login = variable -> environment.apply(variable)
            .or(() -> Optional.of(DEFAULT_LOGIN).filter(ignored -> isLoopback(base)))
            .orElseThrow(() -> new InvalidInputException(
                "set WAYLINE_USER and WAYLINE_PASSWORD: " + base.getHost() + " is not this machine"));
        return new Endpoint(base, login.apply("WAYLINE_USER"), login.apply("WAYLINE_PASSWORD"),
            environment.apply(Trust.VARIABLE));
    }

    /** Returns the address of a resource below the RESTCONF root. */
    public URI resolve(String resource) {
        return URI.create(base + "/rests/" + resource);
    }

    boolean isLocal() {
        return isLoopback(base);
    }

    boolean isSecure() {
        return "https".equals(base.getScheme());
    }

    Optional<String> trustedFile() {
        return trustedFile;
    }

    String user() {
        return user;
    }

    /** Returns the value of the header that carries the login. */
    public String authorization() {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return base.toString();
    }

    private static boolean isLoopback(URI address) {
        return LOOPBACK.matcher(address.getHost()).matches();
    }

    private static URI parse(String url) {
        if (url.contains("@")) {
            throw new InvalidInputException("the URL holds a login; put that in WAYLINE_USER and WAYLINE_PASSWORD");
        }
        var complaint = "'" + url + "' is not a URL like http://127.0.0.1:8181";
        URI address;
        try {
            address = new URI(url.replaceFirst("(/rests)?/*$", ""));
        } catch (URISyntaxException e) {
            throw new InvalidInputException(complaint, e);
        }
        if (!url.matches("https?://[^?#]+") || address.getHost() == null || address.getPort() > LAST_PORT) {
            throw new InvalidInputException(complaint);
        }
        return address;
    }
}
