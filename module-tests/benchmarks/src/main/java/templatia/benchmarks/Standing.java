package templatia.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import templatia.benchmarks.jobs.Contender;
import templatia.benchmarks.jobs.Job;

/** A job's figures for one value, each from the contender's best round. */
record Standing(Job job, Map<Contender, Double> nanos, Map<Contender, Double> bytes) {
  static final String HEADING =
      "| Job | Templatia | By hand | Peers, fastest first | Fastest peer / Templatia"
          + " | By hand / Templatia | Bytes |\n"
          + "| --- | ---: | ---: | --- | ---: | ---: | ---: |";

  String row() {
    double own = nanos.get(Contender.TEMPLATIA);
    Double hand = nanos.get(Contender.BY_HAND);
    List<Contender> peers =
        nanos.keySet().stream()
            .filter(Contender::isPeer)
            .sorted(Comparator.comparing(nanos::get))
            .toList();
    List<String> cells =
        List.of(
            job.title,
            whole(own),
            hand == null ? "" : whole(hand),
            peers.stream()
                .map(peer -> peer.title() + " " + whole(nanos.get(peer)))
                .collect(Collectors.joining("; ")),
            peers.isEmpty() ? "" : ratio(nanos.get(peers.get(0)) / own),
            hand == null ? "" : ratio(hand / own),
            whole(bytes.get(Contender.TEMPLATIA)));
    return "| " + String.join(" | ", cells) + " |";
  }

  private static String whole(double figure) {
    return String.format(Locale.ROOT, "%,.0f", figure);
  }

  private static String ratio(double figure) {
    return String.format(Locale.ROOT, "%.2f", figure);
  }
}
