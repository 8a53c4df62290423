package dev.reprise.text;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/**
 * All that a public record holds, as text for a key. Unlike its {@code toString}, this differs for
 * any two contents, and needs no costly set-up.
 */
public final class RecordText {
  private static final ClassValue<RecordComponent[]> PARTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private RecordText() {}

  public static String of(Record whole) {
    StringBuilder out = new StringBuilder();
    append(out, whole);
    return out.toString();
  }

  private static void append(StringBuilder out, Object value) {
    out.append('(');
    if (value instanceof Record whole) {
      for (RecordComponent part : PARTS.get(whole.getClass())) {
        append(out, read(part, whole));
      }
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> append(out, item));
    } else if (value instanceof Map<?, ?> map) {
      append(out, map.keySet());
      append(out, map.values());
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(item -> append(out, item));
    } else {
      String text = value.toString();
      out.append(text.length()).append(':').append(text);
    }
    out.append(')');
  }

  private static Object read(RecordComponent part, Record whole) {
    try {
      return part.getAccessor().invoke(whole);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(whole.getClass() + " is not public.", e);
    }
  }
}
