package templatia.benchmarks.start;

import java.net.InetAddress;
import java.time.OffsetDateTime;
import templatia.api.Template;
import templatia.api.Templated;

/** The programs whose whole run is timed. */
final class Programs {
  private Programs() {}

  static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }

  record Url(String host, int port, String db) {
    public static void main(String[] arguments) {
      Template.of(Url.class, "postgresql://{host}:{port}/{db}").parse("postgresql://db1:5432/shop");
    }
  }

  @Templated("postgresql://{host}:{port}/{db}")
  record Annotated(String host, int port, String db) {
    public static void main(String[] arguments) {
      Template.of(Annotated.class).parse("postgresql://db1:5432/shop");
    }
  }

  record Visit(InetAddress ip, OffsetDateTime time, String request) {
    public static void main(String[] arguments) {
      Template.of(Visit.class, "{ip} [{time:dd/MMM/yyyy:HH:mm:ss Z}] \"{request}\"")
          .parse("192.0.2.7 [17/May/2031:10:05:03 +0000] \"GET / HTTP/1.1\"");
    }
  }
}
