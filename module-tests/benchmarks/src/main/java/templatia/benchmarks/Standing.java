package templatia.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.benchmarks.jobs.Contender;
import templatia.benchmarks.jobs.Job;

/** A job's figures for one value, each from the contender's best round. */
record Standing(Job job, Map<Contender, Double> nanos, Map<Contender, Double> bytes) {
  static final String HEADING =
      "| Job | Templatia | By hand | Regex | Mug | Dissect | Fastest peer / Templatia"
          + " | Templatia / by hand | Bytes, Templatia / by hand | Target |\n"
          + "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |";

  String row() {
    List<String> cells = new ArrayList<>(List.of(job.title));
    for (Contender contender : Contender.values()) {
      cells.add(whole(nanos.get(contender)));
    }
    double own = nanos.get(Contender.TEMPLATIA);
    Double hand = nanos.get(Contender.BY_HAND);
    double overPeers = fastestPeer() / own;
    cells.add(ratio(overPeers));
    cells.add(hand == null ? "" : ratio(own / hand));
    String handBytes = hand == null ? "" : " / " + whole(bytes.get(Contender.BY_HAND));
    cells.add(whole(bytes.get(Contender.TEMPLATIA)) + handBytes);
    List<String> verdicts = new ArrayList<>();
    if (job.overPeers > 0) {
      verdicts.add("peer " + ratio(job.overPeers) + verdict(overPeers >= job.overPeers));
    }
    if (job.overHand > 0) {
      verdicts.add("hand " + ratio(1 / job.overHand) + verdict(hand / own >= job.overHand));
    }
    cells.add(String.join(", ", verdicts));
    return "| " + String.join(" | ", cells) + " |";
  }

  private double fastestPeer() {
    return nanos.entrySet().stream()
        .filter(entry -> entry.getKey().isPeer())
        .mapToDouble(Map.Entry::getValue)
        .min()
        .orElseThrow();
  }

  private static String verdict(boolean met) {
    return met ? " met" : " **missed**";
  }

  private static String whole(Double figure) {
    return figure == null ? "" : String.format(Locale.ROOT, "%,.0f", figure);
  }

  private static String ratio(double figure) {
    return String.format(Locale.ROOT, "%.2f", figure);
  }
}
