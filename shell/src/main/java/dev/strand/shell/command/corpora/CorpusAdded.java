package dev.strand.shell.command.corpora;

import dev.strand.shell.base.Units;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.Origin;
import dev.strand.shell.corpus.Reading;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;

/** The result of a command that has added a corpus to the session. */
record CorpusAdded(Corpus corpus, boolean replaced, String verb) implements Result {
  static CorpusAdded in(Session session, Corpus corpus, String verb) {
    return new CorpusAdded(corpus, session.add(corpus), verb);
  }

  @Override
  public void present(Page page) {
    Reading reading = corpus.reading();
    int lines = corpus.lineCount();
    page.field("name", corpus.name());
    page.field("bytes", corpus.bytes().length);
    page.field("lines", lines);
    page.field("parts", corpus.parts().size());
    page.field("encoding", reading.encoding());
    page.field("conversions", reading.steps());
    page.field("generated", reading.generated());
    page.field("cut", reading.cut());
    List<String> facts = new ArrayList<>(List.of(Units.size(corpus.bytes().length)));
    Origin origin = corpus.parts().isEmpty() ? Origin.NONE : corpus.parts().get(0).origin();
    if (origin.record() != null) {
      facts.add(Units.count(corpus.parts().size(), "record"));
    } else {
      facts.add(Units.count(lines, "line"));
      if (origin.file() != null) {
        facts.add(Units.count(corpus.parts().size(), "file"));
      }
    }
    facts.add(reading.encoding());
    facts.addAll(reading.steps());
    if (reading.cut()) {
      facts.add("cut by --limit");
    }
    page.text(
        Line.of(verb + " ")
            .plus(corpus.name(), Style.STRONG)
            .plus((replaced ? ", in place of the old one: " : ": ") + String.join(", ", facts)));
  }
}
