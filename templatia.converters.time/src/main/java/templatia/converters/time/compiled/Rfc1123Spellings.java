package templatia.converters.time.compiled;

import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.TextExtent;

/**
 * What RFC 822 allows beside the form that is written: any case, and names of zones. Of its
 * military letters only Z is read, since RFC 1123 says that the others have the wrong sign.
 */
public final class Rfc1123Spellings<T> implements OtherSpellings<T> {
  @Override
  public T read(String text, int start, int end, UsualReader<T> usual, boolean explain) {
    char[] respelled = new char[end - start];
    int zone = 0;
    for (int i = 0; i < respelled.length; i++) {
      char c = text.charAt(start + i);
      respelled[i] = !FormatToken.isLetter(c) ? c : (char) (i == zone ? c & ~0x20 : c | 0x20);
      zone = c == ' ' ? i + 1 : zone;
    }
    String offset = offsetOf(new String(respelled, zone, respelled.length - zone));
    String whole = new String(respelled, 0, zone) + offset;
    return usual.readUsual(whole, 0, whole.length(), explain);
  }

  private static String offsetOf(String zone) {
    return switch (zone) {
      case "Gmt", "Ut", "Utc", "Z" -> "GMT";
      case "Edt" -> "-0400";
      case "Est", "Cdt" -> "-0500";
      case "Cst", "Mdt" -> "-0600";
      case "Mst", "Pdt" -> "-0700";
      case "Pst" -> "-0800";
      default -> zone;
    };
  }

  @Override
  public TextExtent widen(TextExtent usual) {
    String shortest = "1 May 2031 00:00 Z";
    TextExtent named = TextExtent.run("", "UTCZEMPDS", shortest.length(), shortest.length());
    return usual.or(named).inAnyCase();
  }
}
