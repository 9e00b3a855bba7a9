package templatia.spark;

import java.net.InetAddress;
import java.time.OffsetDateTime;
import java.util.Optional;
import templatia.api.TemplateOption;
import templatia.api.Templated;

/** A line of an access log. It needs both converter jars, and so their merged service files. */
@Templated(
    value =
        "{ip} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] {request|quoted:raw} {status}"
            + " {bytes|none:-} {referer|quoted:raw} {agent|quoted:raw}",
    options = TemplateOption.STRICT)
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
