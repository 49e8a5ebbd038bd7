package dev.prodigram.cli.play;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** An HTTP response. Its headers let the page load nothing but the playground's own files. */
record Reply(int status, String type, String body) {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  static Reply refusal(int status, String reason) {
    return new Reply(status, "text/plain", reason);
  }

  static Reply json(String body) {
    return new Reply(200, "application/json", body);
  }

  static Reply file(String name, String type) throws IOException {
    try (InputStream in = requireNonNull(Reply.class.getResourceAsStream(name), name)) {
      return new Reply(200, type, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
