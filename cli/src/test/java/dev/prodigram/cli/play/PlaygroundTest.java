package dev.prodigram.cli.play;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Speaks HTTP by hand, since Java's clients do not let a caller choose the Host header. */
class PlaygroundTest {
  private static Playground playground;
  private static String host;

  @BeforeAll
  static void start() throws IOException {
    playground =
        new Playground(
            0, Optional.of(Path.of("../samples/src/main/java/dev/prodigram/samples/sql/Sql.java")));
    host = playground.address().getAuthority();
  }

  @AfterAll
  static void stop() {
    playground.close();
  }

  private static String send(String request, String hostHeader, String origin, String body)
      throws IOException {
    try (var socket = new Socket(playground.address().getHost(), playground.address().getPort())) {
      String head =
          request
              + " HTTP/1.1\r\nHost: "
              + hostHeader
              + (origin.isEmpty() ? "" : "\r\nOrigin: " + origin)
              + "\r\nConnection: close\r\nContent-Length: "
              + body.length();
      socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String post(String body) throws IOException {
    return send("POST /try", host, "http://" + host, body);
  }

  @Test
  void servesThePageAndTheNamedGrammarWithTheFilesItUses() throws IOException {
    assertThat(send("GET /", host, "", ""))
        .containsMatch(
            "(?is)^HTTP/1.1 200.*Content-Security-Policy: default-src 'none'.*<textarea");
    String presets = send("GET /presets", host.replace("127.0.0.1", "localhost"), "", "");
    String first = presets.substring(presets.indexOf("[{"), presets.indexOf("\"input\":"));
    assertThat(first).startsWith("[{\"name\":\"Sql.java\"");
    assertThat(first).contains("interface Statement");
  }

  @Test
  void refusesOtherHostsAndOrigins() throws IOException {
    assertThat(send("GET /presets", "other.invalid", "", "")).endsWith(Messages.WRONG_HOST);
    assertThat(send("GET /", "localhost.other.invalid", "", "")).startsWith("HTTP/1.1 403");
    assertThat(send("GET /presets", host, "http://other.invalid", ""))
        .endsWith(Messages.WRONG_ORIGIN);
    for (String origin : List.of("", "null", "http://127.0.0.1:1", "http://other.invalid")) {
      assertThat(send("POST /try", host, origin, "{}")).endsWith(Messages.WRONG_ORIGIN);
    }
  }

  @Test
  void refusesWhatThePageNeverSends() throws IOException {
    assertThat(send("GET /Playground.class", host, "", "")).startsWith("HTTP/1.1 404");
    assertThat(send("GET /try", host, "", "")).startsWith("HTTP/1.1 405");
    for (String body : List.of("", "{", "[]", "{\"grammar\":\"\"}")) {
      assertThat(post(body)).endsWith(Messages.MALFORMED);
    }
    assertThat(post(" ".repeat(Playground.MAX_REQUEST_BYTES + 1))).startsWith("HTTP/1.1 413");
  }
}
