package dev.strand.shell.corpus;

import picocli.CommandLine.Option;

/** How files become text: the options of every command that takes a corpus. */
public final class ReadOptions {
  @Option(names = "--raw", description = "Keep the file's bytes as they are.")
  boolean raw;
}
