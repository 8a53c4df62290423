package dev.reprise.ingest.r;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Walks R's serialization format, versions 2 and 3. Functions, environments and the like are passed
 * over, and nothing is ever evaluated.
 */
final class Unserializer {
  private static final int DEEPEST = 500;
  private static final int MOST_OBJECTS = 2_000_000;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;

  private static final int CLOSURE = 3;
  private static final int ENVIRONMENT = 4;
  private static final int PROMISE = 5;
  private static final int CALL = 6;
  private static final int SPECIAL = 7;
  private static final int BUILTIN = 8;
  private static final int CHARACTERS = 9;
  private static final int COMPLEX = 15;
  private static final int DOTS = 17;
  private static final int EXPRESSION = 20;
  private static final int BYTE_CODE = 21;
  private static final int POINTER = 22;
  private static final int WEAK_REFERENCE = 23;
  private static final int RAW = 24;
  private static final int S4 = 25;
  private static final int ALTREP = 238;
  private static final int ATTRIBUTED_PAIRLIST = 239;
  private static final int ATTRIBUTED_CALL = 240;
  private static final int SHARED_USE = 243;
  private static final int SHARED_DEFINITION = 244;
  private static final int PERSISTENT = 247;
  private static final int PACKAGE = 248;
  private static final int NAMESPACE = 249;
  private static final int REFERENCE = 255;

  private final FileWindow in;
  private final Function<byte[], String> decode;

  /** Symbols and environments, which later mentions give by number. */
  private final List<Sexp> references = new ArrayList<>();

  private int depth;
  private int kept;

  Unserializer(FileWindow in, Function<byte[], String> decode) {
    this.in = in;
    this.decode = decode;
  }

  Sexp next() throws IOException {
    return object(in.int32());
  }

  private Sexp object(int flags) throws IOException {
    descend();
    Sexp object =
        switch (flags & 0xff) {
          // NULL, and the environments and markers that R has only one of.
          case 241, 242, 250, 251, 252, 253, 254 -> Sexp.OTHER;
          case REFERENCE -> reference(flags >>> 8 == 0 ? in.int32() : flags >>> 8);
          case Sexp.SYMBOL -> symbol();
          case PERSISTENT, PACKAGE, NAMESPACE -> {
            in.int32();
            skipStrings(in.int32());
            yield remember(Sexp.OTHER);
          }
          case ENVIRONMENT -> {
            in.int32();
            yield skip(remember(Sexp.OTHER), 4);
          }
          case Sexp.PAIRLIST, CLOSURE, PROMISE, CALL, DOTS -> pairlist(flags);
          case ALTREP -> alternative();
          default -> {
            Sexp body = body(flags & 0xff);
            yield (flags & HAS_ATTRIBUTES) == 0 ? body : body.with(attributes());
          }
        };
    depth--;
    return object;
  }

  private Sexp body(int type) throws IOException {
    switch (type) {
      case Sexp.LOGICAL, Sexp.INTEGER, Sexp.REAL, COMPLEX, RAW, Sexp.STRING -> {
        long length = length();
        Sexp vector = Sexp.vector(type, length, new Sexp.Stored(in.position()));
        if (type == Sexp.STRING) {
          skipStrings(length);
        } else {
          in.skip(length * (type == RAW ? 1 : type == COMPLEX ? 16 : type == Sexp.REAL ? 8 : 4));
        }
        return vector;
      }
      case Sexp.LIST, EXPRESSION -> {
        return list();
      }
      case CHARACTERS, SPECIAL, BUILTIN -> in.skip(Math.max(0, in.int32()));
      case POINTER -> skip(remember(Sexp.OTHER), 2);
      case WEAK_REFERENCE -> remember(Sexp.OTHER);
      case BYTE_CODE -> {
        in.int32();
        skipByteCode();
      }
      case S4 -> {}
      default -> throw in.damaged("an object of the unknown type " + type + " begins");
    }
    return Sexp.OTHER;
  }

  /** Beyond a budget, the items of long lists are dropped: they are a column, not a table. */
  private Sexp list() throws IOException {
    long length = length();
    boolean keep =
        length <= Row.MOST_COLUMNS && (length <= 1000 || kept + length <= MOST_OBJECTS / 2);
    List<Sexp> items = new ArrayList<>();
    int before = kept;
    for (long i = 0; i < length; i++) {
      Sexp item = next();
      if (keep) {
        items.add(item);
        count();
      } else {
        kept = before;
      }
    }
    return new Sexp(Sexp.LIST, length, new Sexp.Stored(0), items, List.of(), Map.of());
  }

  /** Each cell is followed by the rest of the list, so a long one is a loop and no recursion. */
  private Sexp pairlist(int first) throws IOException {
    List<Sexp> items = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    int flags = first;
    do {
      if ((flags & HAS_ATTRIBUTES) != 0) {
        next();
      }
      tags.add((flags & HAS_TAG) == 0 ? "" : nameOf(next()));
      items.add(next());
      count();
      flags = in.int32();
    } while ((flags & 0xff) == Sexp.PAIRLIST);
    Sexp rest = object(flags);
    if (rest.type() != Sexp.OTHER.type()) {
      items.add(rest);
      tags.add("");
    }
    return (first & 0xff) == Sexp.PAIRLIST ? Sexp.of(Sexp.PAIRLIST, items, tags) : Sexp.OTHER;
  }

  private Map<String, Sexp> attributes() throws IOException {
    Sexp list = next();
    Map<String, Sexp> attributes = new HashMap<>();
    for (int i = 0; list.type() == Sexp.PAIRLIST && i < list.items().size(); i++) {
      attributes.put(list.tags().get(i), list.item(i));
    }
    return Map.copyOf(attributes);
  }

  /** A vector in one of R's compact forms: its class, that class's state, and its attributes. */
  private Sexp alternative() throws IOException {
    String kind = nameOf(next().item(0));
    Sexp state = next();
    Sexp vector = Sexp.OTHER;
    if (kind.startsWith("wrap_")) {
      vector = state.item(0);
    } else if (kind.equals("deferred_string") && state.item(0).isNumeric()) {
      int scipen = state.item(1).type() == Sexp.INTEGER ? stored(state.item(1)).int32() : 0;
      vector =
          Sexp.vector(Sexp.STRING, state.item(0).length(), new Sexp.Spelled(state.item(0), scipen));
    } else if (kind.startsWith("compact_") && state.type() == Sexp.REAL && state.length() == 3) {
      FileWindow numbers = stored(state);
      long length = (long) Double.longBitsToDouble(numbers.int64());
      Sexp.Sequence values =
          new Sexp.Sequence(
              Double.longBitsToDouble(numbers.int64()), Double.longBitsToDouble(numbers.int64()));
      vector =
          Sexp.vector(kind.equals("compact_intseq") ? Sexp.INTEGER : Sexp.REAL, length, values);
    }
    return vector.with(attributes());
  }

  private FileWindow stored(Sexp vector) {
    if (vector.values() instanceof Sexp.Stored stored) {
      return in.at(stored.position(), 32);
    }
    throw in.damaged("a compact vector is incomplete");
  }

  private void skipByteCode() throws IOException {
    descend();
    next();
    for (int constants = in.int32(); constants > 0; constants--) {
      int type = in.int32();
      if (type == BYTE_CODE) {
        skipByteCode();
      } else {
        skipLanguage(type);
      }
    }
    depth--;
  }

  /** Byte code writes its calls in a form of its own, in which they may share cells. */
  private void skipLanguage(int first) throws IOException {
    descend();
    for (int type = first; ; type = in.int32()) {
      if (type == SHARED_USE) {
        in.int32();
        break;
      }
      if (type == SHARED_DEFINITION) {
        in.int32();
        type = in.int32();
      }
      boolean attributed = type == ATTRIBUTED_CALL || type == ATTRIBUTED_PAIRLIST;
      if (!attributed && type != CALL && type != Sexp.PAIRLIST) {
        next();
        break;
      }
      skip(Sexp.OTHER, attributed ? 2 : 1);
      skipLanguage(in.int32());
    }
    depth--;
  }

  private Sexp symbol() throws IOException {
    in.int32();
    String name = decode.apply(in.bytes(Math.max(0, in.int32())));
    return remember(Sexp.of(Sexp.SYMBOL, List.of(), List.of(name)));
  }

  private static String nameOf(Sexp symbol) {
    return symbol.type() == Sexp.SYMBOL ? symbol.tags().get(0) : "";
  }

  private void skipStrings(long count) throws IOException {
    for (long i = 0; i < count; i++) {
      if ((in.int32() & 0xff) != CHARACTERS) {
        throw in.damaged("a text should begin");
      }
      in.skip(Math.max(0, in.int32()));
    }
  }

  private Sexp skip(Sexp result, int objects) throws IOException {
    int before = kept;
    for (int i = 0; i < objects; i++) {
      next();
    }
    kept = before;
    return result;
  }

  private long length() throws IOException {
    long length = in.int32();
    if (length == -1) {
      length = (long) in.int32() << 32 | Integer.toUnsignedLong(in.int32());
    }
    in.require(length);
    return length;
  }

  private Sexp remember(Sexp object) {
    references.add(object);
    return object;
  }

  private Sexp reference(int number) {
    if (number < 1 || number > references.size()) {
      throw in.damaged("a reference leads nowhere");
    }
    return references.get(number - 1);
  }

  private void count() {
    if (++kept > MOST_OBJECTS) {
      throw new BadData(
          "it holds more than the limit of 2 million objects. Save the table alone, with saveRDS.");
    }
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw new BadData(
          "its objects are nested deeper than the limit of 500. Save the table alone, with saveRDS.");
    }
  }
}
