package dev.prodigram.cli.play;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PageTest {
  private static Playground playground;
  private static Browser browser;

  @BeforeEach
  void open() throws IOException {
    if (browser == null) {
      browser = Browser.start();
      playground = new Playground(0, Optional.empty());
    }
    browser.open(playground.address().toString());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.driver().quit();
      playground.close();
    }
  }

  @Test
  void showsTheTreeTheTokensAndErrorsAsTheInputIsTyped() {
    browser.paste("#input", "1 +");
    assertThat(browser.texts("#input-status")).containsExactly("1 error");
    assertThat(browser.texts(".editor .wrong.bar")).hasSize(1);
    browser.find("#input").sendKeys(" 2");
    assertThat(browser.texts(".tree .name"))
        .containsExactly("Binary", "Num", "1", "ADD", "Num", "2")
        .inOrder();
    browser.find("[data-view=tokens]").click();
    assertThat(browser.texts(".tokens small")).containsExactly("Num", "'+'", "Num").inOrder();
    browser.find("#input").sendKeys(")");
    assertThat(browser.texts(".editor .wrong")).containsExactly(")");
    assertThat(browser.texts("article .place")).containsExactly("1:6");
  }

  @Test
  void drawsBothTreesOfAConflictUntilItIsMended() {
    browser.find("#presets option:nth-child(2)").click();
    assertThat(browser.texts("figure .tree")).hasSize(2);
    assertThat(browser.find("figure:first-child path").getDomAttribute("d"))
        .isNotEqualTo(browser.find("figure:last-child path").getDomAttribute("d"));
    assertThat(browser.texts(".editor .error").get(0)).contains("@Production(\"'if'");
    browser.paste(
        "#grammar",
        browser.value("#grammar").replace("record If", "@Prefer(\"'else'\") record If"));
    assertThat(browser.texts("article")).isEmpty();
    assertThat(browser.texts("#input-status")).containsExactly("parses");
  }

  @Test
  void aNewLineKeepsTheIndentation() {
    browser.paste("#grammar", "class A {\n  int a;");
    browser.find("#grammar").sendKeys("\nint b;");
    assertThat(browser.value("#grammar")).isEqualTo("class A {\n  int a;\n  int b;");
  }

  @Test
  void keepsMarkupAsTextAndCarriesItInALink() {
    String markup = "<img src=x>";
    String grammar =
        "import dev.prodigram.*; @Grammar @Production(\"tags:'"
            + markup
            + "'+\") record Page(java.util.List<String> tags) {}";
    browser.paste("#grammar", grammar);
    browser.paste("#input", markup);
    for (String view : List.of("drawing", "outline", "tokens")) {
      browser.find("[data-view=" + view + "]").click();
      assertThat(browser.texts("#results").get(0)).contains(markup);
      assertThat(browser.texts("img")).isEmpty();
    }
    browser.paste("#input", "é");
    assertThat(browser.texts("article h3").get(0)).contains(markup);
    assertThat(browser.texts("img")).isEmpty();
    browser.open(browser.driver().getCurrentUrl());
    assertThat(List.of(browser.value("#grammar"), browser.value("#input")))
        .containsExactly(grammar, "é")
        .inOrder();
  }

  /** The stored link must never be changed: users have links like it. */
  @Test
  void opensAVersionOneLinkAndExplainsOthers() throws Exception {
    String link =
        Files.readString(Path.of(PageTest.class.getResource("version-1.link").toURI())).strip();
    browser.open(playground.address() + link);
    assertThat(browser.texts(".tree .name")).containsExactly("Greeting", "世界").inOrder();
    browser.open(playground.address() + link.replace("v=1", "v=2"));
    assertThat(browser.texts("#notice").get(0)).contains("version 2");
    browser.open(playground.address() + link.substring(0, link.length() - 8));
    assertThat(browser.texts("#notice").get(0)).contains("damaged");
  }
}
