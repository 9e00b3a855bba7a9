package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import templatia.api.Template;

/** Searches in a log of a thousand lines. */
final class Searches {
  record Login(String user, int port) {}

  private static final int LINES = 1000;
  private static final Pattern LOGIN = Pattern.compile("Failed password for (\\S+) port (\\d+)");
  private static final Pattern ADDRESS =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

  private Searches() {}

  static Work<String> logins() {
    Template<Login> template = Template.of(Login.class, "Failed password for {user} port {port}");
    return new Work<>(List.of(log()), LINES)
        .with(TEMPLATIA, log -> template.scan(log).toList())
        .with(REGEX, Searches::loginsByRegex);
  }

  static Work<String> addresses() {
    Template<Inet4Address> template = Template.of(Inet4Address.class, "{0}");
    return new Work<>(List.of(log()), LINES)
        .with(TEMPLATIA, log -> template.scan(log).toList())
        .with(REGEX, Searches::addressesByRegex);
  }

  private static String log() {
    return String.join("\n", Samples.of(LINES, Searches::line));
  }

  private static String line(Samples some) {
    String message =
        switch (some.number(0, 3)) {
          case 0 -> "Failed password for " + some.word() + " port " + some.number(1024, 65_535);
          case 1 ->
              "Connection closed by 198.51." + some.number(0, 255) + "." + some.number(1, 254);
          case 2 -> "Received disconnect from 203.0.113." + some.number(1, 254) + ": 11: Bye";
          default -> "pam_unix(sshd:auth): " + some.words(3, 8, " ");
        };
    return String.format(
        Locale.ROOT,
        "Dec %d %02d:%02d:%02d web1 sshd[%d]: %s",
        some.number(10, 28),
        some.number(0, 23),
        some.number(0, 59),
        some.number(0, 59),
        some.number(1000, 32_000),
        message);
  }

  private static List<Login> loginsByRegex(String log) {
    List<Login> logins = new ArrayList<>();
    for (Matcher found = LOGIN.matcher(log); found.find(); ) {
      logins.add(new Login(found.group(1), Integer.parseInt(found.group(2))));
    }
    return logins;
  }

  private static List<InetAddress> addressesByRegex(String log) {
    List<InetAddress> addresses = new ArrayList<>();
    for (Matcher found = ADDRESS.matcher(log); found.find(); ) {
      byte[] parts = new byte[4];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = (byte) Integer.parseInt(log, found.start(i + 1), found.end(i + 1), 10);
      }
      try {
        addresses.add(InetAddress.getByAddress(parts));
      } catch (UnknownHostException wrongLength) {
        throw new IllegalArgumentException(wrongLength);
      }
    }
    return addresses;
  }
}
