package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Eclipse JDT Language Server, the engine of VS Code's Java support, on a project with the README's
 * pom. It is driven over stdio as an editor drives it.
 */
final class Ide {
  /** The server's own request, which answers once the build is over. */
  public interface Server extends LanguageServer {
    @JsonRequest("java/buildWorkspace")
    CompletableFuture<Object> build(boolean isFull);
  }

  /** Receives what the server publishes. */
  public final class Editor {
    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams published) {
      diagnostics.put(Path.of(URI.create(published.getUri())), published.getDiagnostics());
    }

    @JsonNotification("language/status")
    public void status(Map<String, Object> status) {
      if ("ServiceReady".equals(status.get("type"))) {
        ready.complete(true);
      }
    }

    @JsonNotification("language/eventNotification")
    public void event(Map<String, Object> unused) {}

    @JsonNotification("window/logMessage")
    public void log(MessageParams unused) {}
  }

  private final Path folder;
  private final Path sources;
  private final Map<Path, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
  private volatile CompletableFuture<Boolean> ready = new CompletableFuture<>();
  private final Map<String, String> saved = new TreeMap<>();
  private final Map<String, Integer> openVersions = new HashMap<>();
  private Process process;
  private Server server;
  private int saves;

  /** Starts the server in an empty folder, or skips the test if there is none to start. */
  Ide(Path folder) throws Exception {
    String home = System.getProperty("prodigram.jdtls", "");
    assumeTrue(
        !home.isEmpty() && Checkout.jdks().size() > 1,
        "needs -Dprodigram.jdtls, and -Dprodigram.newerJdk to run it on");
    this.folder = folder;
    Path project = Files.createDirectories(folder.resolve("project"));
    sources = Files.createDirectories(project.resolve("src/main/java"));
    Checkout.install(folder.resolve("repository"));
    MavenProject.compile(new Shell(project, Checkout.JDK), folder.resolve("repository"));
    start();
  }

  /** Closes the editor, and opens it again on the same workspace. */
  void restart() throws Exception {
    stop();
    ready = new CompletableFuture<>();
    openVersions.clear();
    diagnostics.clear();
    start();
    server.build(false).get(2, MINUTES);
  }

  private void start() throws Exception {
    Path project = folder.resolve("project");
    process = launch(Path.of(System.getProperty("prodigram.jdtls")));
    Launcher<Server> launcher =
        Launcher.createLauncher(
            new Editor(), Server.class, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams start = new InitializeParams();
    start.setProcessId((int) ProcessHandle.current().pid());
    start.setCapabilities(new ClientCapabilities());
    start.setWorkspaceFolders(List.of(new WorkspaceFolder(project.toUri().toString(), "demo")));
    start.setInitializationOptions(
        Map.of("workspaceFolders", List.of(project.toUri().toString()), "settings", settings()));
    server.initialize(start).get(3, MINUTES);
    server.initialized(new InitializedParams());
    ready.get(3, MINUTES);
  }

  private Process launch(Path home) throws IOException {
    // Without this list, the server asks the network for Gradle's versions.
    Path versions = folder.resolve("cache/tooling/gradle/versions.json");
    Files.createDirectories(versions.getParent());
    Files.writeString(versions, "[]");
    Path jar;
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      jar =
          plugins
              .filter(plugin -> plugin.toString().contains("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow();
    }
    ProcessBuilder builder =
        new ProcessBuilder(
            Checkout.jdks().get(1).resolve("bin/java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx1g",
            "-Djdk.xml.maxGeneralEntitySizeLimit=0",
            "-Djdk.xml.totalEntitySizeLimit=0",
            "-Declipse.application=org.eclipse.jdt.ls.core.id1",
            "-Declipse.product=org.eclipse.jdt.ls.core.product",
            "-Dosgi.bundles.defaultStartLevel=4",
            "-Dosgi.checkConfiguration=true",
            "-Dosgi.sharedConfiguration.area=" + home.resolve("config_linux"),
            "-Dosgi.sharedConfiguration.area.readOnly=true",
            "-Dosgi.configuration.cascaded=true",
            "--add-modules=ALL-SYSTEM",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-jar",
            jar.toString(),
            "-configuration",
            folder.resolve("configuration").toString(),
            "-data",
            folder.resolve("workspace").toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder.redirectError(folder.resolve("server.err").toFile()).start();
  }

  private Map<String, Object> settings() throws IOException {
    Path maven =
        Files.writeString(
            folder.resolve("settings.xml"),
            "<settings><offline>true</offline><localRepository>%s</localRepository></settings>"
                .formatted(folder.resolve("repository")));
    return Map.of(
        "java",
        Map.of(
            "import",
            Map.of(
                "gradle", Map.of("enabled", false),
                "maven", Map.of("offline", Map.of("enabled", true))),
            "configuration",
            Map.of("maven", Map.of("userSettings", maven.toString()))));
  }

  /** Opens a file in an editor, which the server then checks as it is typed. */
  void open(String file) {
    if (openVersions.putIfAbsent(file, 1) == null) {
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(uri(file), "java", 1, saved.get(file))));
    }
  }

  /** Saves and deletes files so that the project has just these, and waits for the build. */
  void save(Map<String, String> files) throws Exception {
    List<FileEvent> events = new ArrayList<>();
    for (String file : List.copyOf(saved.keySet())) {
      if (!files.containsKey(file)) {
        if (openVersions.remove(file) != null) {
          server
              .getTextDocumentService()
              .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri(file))));
        }
        saved.remove(file);
        Files.delete(sources.resolve(file));
        events.add(new FileEvent(uri(file), FileChangeType.Deleted));
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      String old = saved.put(file.getKey(), file.getValue());
      if (!file.getValue().equals(old)) {
        Path made = sources.resolve(file.getKey()).getParent();
        for (; !Files.exists(made); made = made.getParent()) {
          events.add(0, new FileEvent(made.toUri().toString(), FileChangeType.Created));
        }
        write(file.getKey(), file.getValue());
        events.add(
            new FileEvent(
                uri(file.getKey()), old == null ? FileChangeType.Created : FileChangeType.Changed));
      }
    }
    // The server takes events in order on a thread of its own, and answers only a deletion.
    Path marker = folder.resolve("marker" + saves++ + ".txt");
    events.add(new FileEvent(marker.toUri().toString(), FileChangeType.Deleted));
    server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(events));
    for (int tries = 0; !diagnostics.containsKey(marker); tries++) {
      assertWithMessage("the server has seen %s", events).that(tries).isLessThan(6_000);
      Thread.sleep(10);
    }
    server.build(false).get(2, MINUTES);
  }

  private void write(String file, String text) throws IOException {
    Integer version = openVersions.computeIfPresent(file, (unused, old) -> old + 1);
    if (version != null) {
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri(file), version),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
    Files.createDirectories(sources.resolve(file).getParent());
    Files.writeString(sources.resolve(file), text);
    if (version != null) {
      server
          .getTextDocumentService()
          .didSave(new DidSaveTextDocumentParams(new TextDocumentIdentifier(uri(file))));
    }
  }

  void rebuild() throws Exception {
    server.build(true).get(2, MINUTES);
  }

  /**
   * What the editor shows. Messages arrive a moment after the build, so this waits a while for them
   * to be as expected.
   */
  Build shown(Predicate<List<Message>> isExpected) throws Exception {
    for (int tries = 0; tries < 400 && !isExpected.test(messages()); tries++) {
      Thread.sleep(50);
    }
    server.build(false).get(2, MINUTES);
    return new Build(messages(), List.of(folder.resolve("project/target/classes")));
  }

  /** The rest of the line, from where the editor begins to underline a message. */
  String underlined(Message message) {
    Diagnostic diagnostic =
        diagnostics.get(sources.resolve(message.file())).stream()
            .filter(each -> message(sources.resolve(message.file()), each).equals(message))
            .findFirst()
            .orElseThrow();
    String line = saved.get(message.file()).lines().toList().get(message.line() - 1);
    return line.substring(diagnostic.getRange().getStart().getCharacter());
  }

  private List<Message> messages() {
    return diagnostics.entrySet().stream()
        .filter(file -> file.getKey().toString().endsWith(".java"))
        .flatMap(file -> file.getValue().stream().map(each -> message(file.getKey(), each)))
        .toList();
  }

  private Message message(Path file, Diagnostic diagnostic) {
    return new Message(
        sources.relativize(file).toString(),
        diagnostic.getRange().getStart().getLine() + 1,
        diagnostic.getSeverity() == DiagnosticSeverity.Error,
        diagnostic.getMessage());
  }

  private String uri(String file) {
    return sources.resolve(file).toUri().toString();
  }

  void stop() throws Exception {
    try {
      server.shutdown().get(30, SECONDS);
      server.exit();
      process.waitFor(30, SECONDS);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
