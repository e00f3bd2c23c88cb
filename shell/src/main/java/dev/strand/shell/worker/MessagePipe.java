package dev.strand.shell.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Serialized messages over a pipe. Each starts with a marker, so that anything else that lands on
 * the worker's standard output, from an algorithm or the JVM itself, is passed over.
 */
final class MessagePipe {
  private static final long MARKER = 0xF5_53_74_72_61_6E_64_F6L;

  private final DataInputStream in;
  private final DataOutputStream out;

  /** The worker's first message: its JVM has started, though no bundle yet. */
  record Hello() implements Serializable {}

  /** The worker's answer to a task; {@code last} if the worker can take no other. */
  record Reply(@Nullable Serializable value, @Nullable Fault fault, boolean last)
      implements Serializable {}

  /** Asks a worker that is out of time what it is doing. */
  record Probe() implements Serializable {}

  /** The answer to a probe. */
  record Busy(String doing, Duration sinceStep) implements Serializable {}

  /** Sends an array of keys as one object, which is many times quicker than one for each key. */
  private static final class Packer extends ObjectOutputStream {
    Packer(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) {
      return object instanceof byte[][] keys ? new Packed(keys) : object;
    }
  }

  private static final class Packed implements Serializable {
    private transient byte[][] keys;

    Packed(byte[][] keys) {
      this.keys = keys;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeInt(keys.length);
      for (byte[] key : keys) {
        out.writeInt(key.length);
        out.write(key);
      }
    }

    private void readObject(ObjectInputStream in) throws IOException {
      keys = new byte[in.readInt()][];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = new byte[in.readInt()];
        in.readFully(keys[i]);
      }
    }

    private Object readResolve() {
      return keys;
    }
  }

  MessagePipe(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
  }

  synchronized void send(Serializable message) throws IOException {
    out.writeLong(MARKER);
    ObjectOutputStream objects = new Packer(out);
    objects.writeObject(message);
    objects.flush();
  }

  Object receive() throws IOException {
    long seen = 0;
    while (seen != MARKER) {
      seen = (seen << 8) | in.readUnsignedByte();
    }
    try {
      return new ObjectInputStream(in).readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
