package dev.strand.shell;

import static dev.strand.shell.Saved.as;
import static dev.strand.shell.Saved.matches;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A match says where it is in its own file or record. */
class LocalPositionsIT {
  @TempDir Path folder;

  @Test
  void eachFileCountsFromItsOwnStartOnEveryPath() throws IOException {
    Path a = Files.writeString(folder.resolve("a"), "éab");
    Path b = Files.write(folder.resolve("b"), as("UTF-16", "x\r\n".repeat(200_000) + "ab"));
    String both = " " + a + " " + b;
    Shell shell = new Shell(folder.resolve("home"));
    List<JsonObject> results =
        shell
            .script("load" + both, "search ab", "search ab" + both, "regex ab --lines" + both)
            .ok()
            .jsonLines();
    for (JsonObject result : results.subList(1, 4)) {
      assertThat(matches(result, "start", "local_start", "local_end"))
          .containsExactly("2:2:4", "400005:400000:400002");
    }
    assertThat(shell.run("search", "ab", a, b, "--format", "csv").ok().out())
        .startsWith("file,start,end,line,column,text\n");
  }

  @Test
  void eachRecordCountsInItsSequence() throws IOException {
    Path path = Files.writeString(folder.resolve("g.fa"), ">a\nAC\nGT\n>b\nTTC\nG\n");
    Shell.Run run = new Shell(folder.resolve("home")).script("search --fasta CG " + path);
    assertThat(matches(run.ok().json(), "local_start", "local_end")).containsExactly("1:3", "2:4");
  }
}
