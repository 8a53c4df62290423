package dev.reprise.run.slurm;

import dev.reprise.files.Host;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Tells a dropped connection (SIGHUP) from Ctrl-C, which a shutdown hook alone cannot do. */
final class Hangup {
  private static final int EXIT_CODE = 128 + 1;

  private static volatile boolean happened;

  private Hangup() {}

  /**
   * Under nohup the signal stays ignored. Java keeps {@code sun.misc.Signal} for this purpose (JEP
   * 260), but javac's warning about it cannot be turned off, hence the reflection.
   */
  static void watch() {
    if (Host.CURRENT == Host.WINDOWS) {
      return;
    }
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle exit =
          MethodHandles.lookup()
              .findStatic(Hangup.class, "exit", MethodType.methodType(void.class));
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("HUP"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(exit, 0, signal)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Java cannot watch for a hangup.", e);
    }
  }

  static void exit() {
    happened = true;
    System.exit(EXIT_CODE);
  }

  static boolean happened() {
    return happened;
  }
}
