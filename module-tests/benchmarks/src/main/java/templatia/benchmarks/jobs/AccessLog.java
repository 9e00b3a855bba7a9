package templatia.benchmarks.jobs;

import com.google.mu.util.StringFormat;
import com.google.mu.util.Substring;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opensearch.dissect.DissectParser;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** A line of a web server's log, as each contender reads and writes it. */
final class AccessLog {
  record Hit(
      InetAddress ip,
      String ident,
      String user,
      OffsetDateTime time,
      String request,
      int status,
      Optional<Long> bytes,
      String referer,
      String agent) {}

  static final Template<Hit> TEMPLATE =
      Template.of(
          Hit.class,
          "{ip} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] {request|quoted:raw} {status}"
              + " {bytes|none:-} {referer|quoted:raw} {agent|quoted:raw}",
          TemplateOption.STRICT);

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH);
  private static final Pattern REGEX =
      Pattern.compile(
          "(\\S+) (\\S+) (\\S+) \\[([^\\]]+)\\] \"([^\"]*)\" (\\d+) (\\d+|-) \"([^\"]*)\" \"([^\"]*)\"");
  private static final StringFormat MUG =
      new StringFormat(
          "{ip} {ident} {user} [{time}] \"{request}\" {status} {bytes} \"{referer}\" \"{agent}\"");
  private static final DissectParser DISSECT =
      new DissectParser(
          "%{ip} %{ident} %{user} [%{time}] \"%{request}\" %{status} %{bytes} \"%{referer}\""
              + " \"%{agent}\"",
          "");

  private AccessLog() {}

  static String concatenate(Hit hit) {
    return hit.ip().getHostAddress()
        + " "
        + hit.ident()
        + " "
        + hit.user()
        + " ["
        + TIME.format(hit.time())
        + "] \""
        + hit.request()
        + "\" "
        + hit.status()
        + " "
        + bytesOf(hit)
        + " \""
        + hit.referer()
        + "\" \""
        + hit.agent()
        + "\"";
  }

  static String formatByMug(Hit hit) {
    return MUG.format(
        hit.ip().getHostAddress(),
        hit.ident(),
        hit.user(),
        TIME.format(hit.time()),
        hit.request(),
        hit.status(),
        bytesOf(hit),
        hit.referer(),
        hit.agent());
  }

  private static String bytesOf(Hit hit) {
    return hit.bytes().isPresent() ? hit.bytes().get().toString() : "-";
  }

  static Hit byHand(String line) {
    int ip = line.indexOf(' ');
    int ident = line.indexOf(' ', ip + 1);
    int user = line.indexOf(' ', ident + 1);
    int time = user + 2;
    int request = line.indexOf('"', time + 29);
    int status = line.indexOf(' ', request + 2);
    int bytes = line.indexOf(' ', status + 1);
    int referer = line.indexOf('"', bytes + 2);
    if (line.charAt(user + 1) != '['
        || !line.startsWith("] \"", time + 26)
        || line.charAt(request + 1) != ' '
        || line.charAt(bytes + 1) != '"'
        || !line.startsWith("\" \"", referer)
        || line.charAt(line.length() - 1) != '"') {
      throw new IllegalArgumentException(line);
    }
    return new Hit(
        addressByHand(line, ip),
        line.substring(ip + 1, ident),
        line.substring(ident + 1, user),
        timeByHand(line, time),
        line.substring(time + 29, request),
        Hand.number(line, request + 2, status),
        line.charAt(status + 1) == '-'
            ? Optional.empty()
            : Optional.of((long) Hand.number(line, status + 1, bytes)),
        line.substring(bytes + 2, referer),
        line.substring(referer + 3, line.length() - 1));
  }

  private static InetAddress addressByHand(String line, int end) {
    byte[] address = new byte[4];
    int part = 0;
    int value = 0;
    for (int at = 0; at < end; at++) {
      char c = line.charAt(at);
      if (c == '.') {
        address[part++] = (byte) value;
        value = 0;
      } else {
        value = value * 10 + c - '0';
        if (c < '0' || c > '9' || value > 255) {
          throw new IllegalArgumentException(line);
        }
      }
    }
    address[part] = (byte) value;
    try {
      return InetAddress.getByAddress(address);
    } catch (UnknownHostException wrongLength) {
      throw new IllegalArgumentException(wrongLength);
    }
  }

  private static OffsetDateTime timeByHand(String line, int at) {
    int offset = Hand.number(line, at + 22, at + 24) * 60 + Hand.number(line, at + 24, at + 26);
    return OffsetDateTime.of(
        Hand.number(line, at + 7, at + 11),
        Hand.month(line, at + 3),
        Hand.number(line, at, at + 2),
        Hand.number(line, at + 12, at + 14),
        Hand.number(line, at + 15, at + 17),
        Hand.number(line, at + 18, at + 20),
        0,
        ZoneOffset.ofTotalSeconds(line.charAt(at + 21) == '-' ? -60 * offset : 60 * offset));
  }

  /** Returns null for a mismatch, as {@link #byMug} does. */
  static Hit byRegex(String line) {
    Matcher m = REGEX.matcher(line);
    return m.matches()
        ? hit(
            m.group(1),
            m.group(2),
            m.group(3),
            m.group(4),
            m.group(5),
            m.group(6),
            m.group(7),
            m.group(8),
            m.group(9))
        : null;
  }

  static Hit byMug(String line) {
    List<Substring.Match> m = MUG.parseAsList(line).orElse(null);
    return m == null
        ? null
        : hit(
            m.get(0).toString(),
            m.get(1).toString(),
            m.get(2).toString(),
            m.get(3).toString(),
            m.get(4).toString(),
            m.get(5).toString(),
            m.get(6).toString(),
            m.get(7).toString(),
            m.get(8).toString());
  }

  static Hit byDissect(String line) {
    Map<String, String> m = DISSECT.parse(line);
    return hit(
        m.get("ip"),
        m.get("ident"),
        m.get("user"),
        m.get("time"),
        m.get("request"),
        m.get("status"),
        m.get("bytes"),
        m.get("referer"),
        m.get("agent"));
  }

  private static Hit hit(
      String ip,
      String ident,
      String user,
      String time,
      String request,
      String status,
      String bytes,
      String referer,
      String agent) {
    return new Hit(
        address(ip),
        ident,
        user,
        OffsetDateTime.parse(time, TIME),
        request,
        Integer.parseInt(status),
        bytes.equals("-") ? Optional.empty() : Optional.of(Long.parseLong(bytes)),
        referer,
        agent);
  }

  /** Every input has a literal address here, so no name is looked up. */
  private static InetAddress address(String literal) {
    try {
      return InetAddress.getByName(literal);
    } catch (UnknownHostException notLiteral) {
      throw new IllegalArgumentException(notLiteral);
    }
  }
}
