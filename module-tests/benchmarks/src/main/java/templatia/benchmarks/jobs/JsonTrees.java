package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.api.Template;
import templatia.api.Templated;

/** A recursive grammar. Jackson's streaming parser builds the same tree. */
final class JsonTrees {
  sealed interface Json {}

  @Templated("{{{members}}}")
  record JsonObject(List<Member> members) implements Json {}

  @Templated("{name|quoted}:{value}")
  record Member(String name, Json value) {}

  @Templated("[{items}]")
  record JsonArray(List<Json> items) implements Json {}

  @Templated("{text|quoted}")
  record JsonString(String text) implements Json {}

  record JsonNumber(BigDecimal number) implements Json {}

  enum JsonLiteral implements Json {
    @Templated("true")
    TRUE,
    @Templated("false")
    FALSE,
    @Templated("null")
    NULL
  }

  private static final int LENGTH = 25_000;
  private static final JsonFactory JACKSON = new JsonFactory();

  private JsonTrees() {}

  static Work<String> parsing() {
    return new Work<>(Samples.of(4, JsonTrees::document))
        .with(TEMPLATIA, Template.of(Json.class)::parse)
        .with("Jackson", JsonTrees::byJackson);
  }

  private static String document(Samples some) {
    StringBuilder text = new StringBuilder("[").append(customer(some));
    while (text.length() < LENGTH) {
      text.append(',').append(customer(some));
    }
    return text.append(']').toString();
  }

  private static String customer(Samples some) {
    return String.format(
        Locale.ROOT,
        "{\"id\":%d,\"name\":\"%s\",\"active\":%s,\"balance\":%d.%02d,\"tags\":[\"%s\"],"
            + "\"address\":{\"street\":\"%s\",\"zip\":%d,\"note\":%s}}",
        some.number(1, 999_999),
        some.words(2, 3, " "),
        some.oneOf("true", "false"),
        some.number(0, 9999),
        some.number(0, 99),
        some.words(1, 4, "\",\""),
        some.words(1, 3, " "),
        some.number(10_000, 99_999),
        some.oneOf("null", "null", "\"ring \\\"twice\\\"\""));
  }

  private static Json byJackson(String text) {
    try (JsonParser parser = JACKSON.createParser(text)) {
      return value(parser, parser.nextToken());
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  private static Json value(JsonParser parser, JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> new JsonString(parser.getText());
      case VALUE_TRUE -> JsonLiteral.TRUE;
      case VALUE_FALSE -> JsonLiteral.FALSE;
      case VALUE_NULL -> JsonLiteral.NULL;
      default -> new JsonNumber(parser.getDecimalValue());
    };
  }

  private static Json object(JsonParser parser) throws IOException {
    List<Member> members = new ArrayList<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      members.add(new Member(name, value(parser, parser.nextToken())));
    }
    return new JsonObject(members);
  }

  private static Json array(JsonParser parser) throws IOException {
    List<Json> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(parser, parser.currentToken()));
    }
    return new JsonArray(items);
  }
}
