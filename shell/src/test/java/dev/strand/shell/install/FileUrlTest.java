package dev.strand.shell.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The forms are those of RFC 8089 and its appendices. */
class FileUrlTest {
  @Test
  void aDriveLetterStartsAWindowsPath() {
    for (String start : new String[] {"C:", "/C:", "//C:", "///C:", "///C|", "//localhost/C%3A"}) {
      assertThat(FileUrl.toPath("file:" + start + "/a%20b.jar", true)).isEqualTo("C:/a b.jar");
    }
    assertThat(FileUrl.toPath("file:///C:/a.jar", false)).isEqualTo("/C:/a.jar");
  }

  @Test
  void aHostNamesAWindowsShare() {
    assertThat(FileUrl.toPath("file://server/s/a.jar", true)).isEqualTo("//server/s/a.jar");
    assertThat(FileUrl.toPath("file:////server/s/a.jar", true)).isEqualTo("//server/s/a.jar");
    assertThat(FileUrl.toPath("file:///s/a.jar", true)).isEqualTo("/s/a.jar");
  }

  @Test
  void onlyEscapesAreDecoded() {
    assertThat(FileUrl.toPath("FILE://localhost/c++/9%/%C3%A9", false)).isEqualTo("/c++/9%/é");
    assertThat(FileUrl.toPath("a%20b.jar", false)).isEqualTo("a%20b.jar");
  }
}
