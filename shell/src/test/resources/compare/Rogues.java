import dev.strand.api.*;
import java.util.*;

/** Sound searches, except that all but the first misbehave on the pattern "needle". */
public class Rogues {
  public static class Plain implements SearchAlgorithm {
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    MatchSink misbehave(byte[] text, MatchSink sink) {
      return sink;
    }

    public Finder compile(byte[] given) {
      byte[] pattern = given.clone();
      boolean rogue = Arrays.equals(pattern, "needle".getBytes());
      return (text, from, to, honest) -> {
        MatchSink sink = rogue ? misbehave(text, honest) : honest;
        for (int end = from + pattern.length; end <= to; end++) {
          int start = end - pattern.length;
          if (Arrays.equals(text, start, end, pattern, 0, pattern.length)
              && !sink.accept(start, end, 0)) {
            return;
          }
        }
      };
    }
  }

  public static class Shifts extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      return (start, end, pattern) -> sink.accept(start + 1, end + 1, pattern);
    }
  }

  public static class Scribbles extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      text[0] = '#';
      return sink;
    }
  }

  public static class Prints extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      System.out.println("chatter");
      return sink;
    }
  }

  public static class Throws extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      throw new IllegalStateException("<script>oops</script>");
    }
  }

  public static class Exits extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      System.exit(3);
      return sink;
    }
  }

  public static class Loops extends Plain {
    MatchSink misbehave(byte[] text, MatchSink sink) {
      while (true) {}
    }
  }

  public static class Hoards extends Plain {
    static final List<long[]> HOARD = new ArrayList<>();

    MatchSink misbehave(byte[] text, MatchSink sink) {
      while (true) {
        HOARD.add(new long[1 << 20]);
      }
    }
  }
}
