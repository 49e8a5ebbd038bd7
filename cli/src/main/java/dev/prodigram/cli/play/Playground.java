package dev.prodigram.cli.play;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The playground's HTTP server, which listens on loopback only. */
public final class Playground implements AutoCloseable {
  static final int MAX_REQUEST_BYTES = 512 * 1024;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  private static final int MEGABYTES = 768;
  private static final int THREADS = 8;
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private final Gson gson = new Gson();
  private final Map<String, Reply> pages = new HashMap<>();
  private final Supervisor supervisor = new Supervisor(TIME_LIMIT, MEGABYTES);
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer server;

  /**
   * Starts to serve.
   *
   * @param port 0 for any that is free
   * @param grammar the file to open first
   */
  public Playground(int port, Optional<Path> grammar) throws IOException {
    List<Preset> presets = new ArrayList<>(Preset.builtIn());
    if (grammar.isPresent()) {
      presets.add(
          0, new Preset(String.valueOf(grammar.get().getFileName()), Bundle.of(grammar.get()), ""));
    }
    pages.put("/presets", Reply.json(gson.toJson(presets)));
    pages.put("/", Reply.file("index.html", "text/html"));
    pages.put("/style.css", Reply.file("style.css", "text/css"));
    for (String script : List.of("main", "dom", "editor", "link", "results", "tree")) {
      pages.put("/" + script + ".js", Reply.file(script + ".js", "text/javascript"));
    }
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      reply(exchange).send(exchange);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException, InterruptedException {
    // A site that points its own name at loopback sends that name as the host.
    String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
    if (!host.matches("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?")) {
      return Reply.refusal(403, Messages.WRONG_HOST);
    }
    // Browsers name the sending page in every POST.
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    boolean isPost = exchange.getRequestMethod().equals("POST");
    if ((isPost || origin != null) && !("http://" + host).equals(origin)) {
      return Reply.refusal(403, Messages.WRONG_ORIGIN);
    }
    String path = exchange.getRequestURI().getPath();
    Reply page = pages.get(path);
    if (page == null && !"/try".equals(path)) {
      return Reply.refusal(404, Messages.NOT_FOUND);
    }
    String allowed = page == null ? "POST" : "GET";
    if (!exchange.getRequestMethod().equals(allowed)) {
      exchange.getResponseHeaders().set("Allow", allowed);
      return Reply.refusal(405, Messages.wrongMethod(allowed));
    }
    return page == null ? answer(exchange.getRequestBody()) : page;
  }

  private Reply answer(InputStream request) throws IOException, InterruptedException {
    byte[] body = request.readNBytes(MAX_REQUEST_BYTES + 1);
    if (body.length > MAX_REQUEST_BYTES) {
      return Reply.refusal(413, Messages.tooLarge(MAX_REQUEST_BYTES));
    }
    Question question;
    try {
      question = gson.fromJson(new String(body, StandardCharsets.UTF_8), Question.class);
    } catch (JsonParseException malformed) {
      return Reply.refusal(400, Messages.MALFORMED);
    }
    return question == null || question.grammar() == null || question.input() == null
        ? Reply.refusal(400, Messages.MALFORMED)
        : Reply.json(supervisor.ask(question));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    supervisor.close();
  }
}
