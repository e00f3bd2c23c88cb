package dev.strand.shell.snippet;

/**
 * A class typed at the prompt, as one file that compiles against the API alone.
 *
 * @param className the full name of the file's one public class
 * @param fileName what the compiler expects the file to be called
 */
public record ClassSource(String className, String fileName, String text) {}
