package dev.prodigram.cli.play;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. Without it on the PATH, the calling test is skipped. */
record Browser(ChromeDriver driver) {
  static Browser start() {
    var options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,800");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options));
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), program + " is not on the PATH, so the page is not tested");
    return found.get();
  }

  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  /** The element, once the page shows the answer to what it holds. */
  WebElement find(String selector) {
    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    driver.findElement(By.cssSelector("main[aria-busy=false]"));
    driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return find("body").findElements(By.cssSelector(selector)).stream()
        .map(it -> it.getDomProperty("textContent"))
        .toList();
  }

  String value(String selector) {
    return find(selector).getDomProperty("value");
  }

  /** Replaces a text area's text in one edit. */
  void paste(String selector, String text) {
    driver.executeScript(
        "arguments[0].focus(); arguments[0].select(); document.execCommand('insertText', false, arguments[1])",
        find(selector),
        text);
  }
}
