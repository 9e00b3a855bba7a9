package templatia.acceptance.release.api;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The facts of an API. In a file, each owner has a line, with its facts indented below it. */
public final class Signatures {
  private static final String MODULE = "module ";
  private static final String OFFER = "  offers ";
  private static final String DEMAND = "  demands ";

  /** A class of each module. */
  private static final List<String> MEMBERS =
      List.of(
          "templatia.api.Template",
          "templatia.converters.net.Cidr",
          "templatia.converters.time.Providers",
          "templatia.engine.TemplateEngine");

  /** A class of each exported package. */
  private static final List<String> EXPORTED = MEMBERS.subList(0, 2);

  private final SortedSet<Fact> facts =
      new TreeSet<>(
          Comparator.comparing(Fact::owner)
              .thenComparing(Fact::isDemand)
              .thenComparing(Fact::text));

  Signatures(Collection<Fact> facts) {
    this.facts.addAll(facts);
  }

  /** Returns the facts of the exported types on the class path. */
  public static Signatures ofTypes() throws IOException {
    List<Fact> facts = new ArrayList<>();
    for (String name : EXPORTED) {
      Class<?> member = load(name, Signatures.class.getClassLoader());
      Path location = locationOf(name);
      try (FileSystem jar =
          Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
        Path root = jar == null ? location : jar.getPath("/");
        facts.addAll(ofPackage(root, member.getPackageName(), member.getClassLoader()).facts);
      }
    }
    return new Signatures(facts);
  }

  static Signatures ofPackage(Path root, String name, ClassLoader loader) throws IOException {
    List<Fact> facts = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(".class"))
          .map(file -> load(name + "." + file.substring(0, file.lastIndexOf('.')), loader))
          .forEach(type -> facts.addAll(TypeFacts.of(type)));
    }
    return new Signatures(facts);
  }

  public static boolean isCompiledAsModules() {
    Path api = locationOf(MEMBERS.get(0));
    return !Files.isDirectory(api) || Files.exists(api.resolve("module-info.class"));
  }

  /** Returns the facts of the four modules on the class path. */
  public static Signatures ofModules() {
    List<Fact> facts = new ArrayList<>();
    ModuleFinder.of(MEMBERS.stream().map(Signatures::locationOf).toArray(Path[]::new))
        .findAll()
        .forEach(module -> facts.addAll(ofModule(module.descriptor()).facts));
    return new Signatures(facts);
  }

  static Signatures ofModule(ModuleDescriptor module) {
    String owner = MODULE + module.name();
    List<Fact> facts = new ArrayList<>(List.of(Fact.offer(owner, "its name")));
    for (ModuleDescriptor.Exports exports : module.exports()) {
      if (!exports.isQualified()) {
        facts.add(Fact.offer(owner, "the package " + exports.source()));
      }
    }
    for (ModuleDescriptor.Provides provides : module.provides()) {
      facts.add(Fact.offer(owner, "the service " + provides.service()));
    }
    for (String service : module.uses()) {
      facts.add(Fact.offer(owner, "to look for " + service));
    }
    for (ModuleDescriptor.Requires requires : module.requires()) {
      if (requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
        facts.add(Fact.offer(owner, "the module " + requires.name()));
      }
      // A program's module path or image may have no more than the release needed.
      if (!requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC)) {
        facts.add(Fact.demand(owner, "the module " + requires.name()));
      }
    }
    facts.removeIf(fact -> fact.text().contains(".internal."));
    return new Signatures(facts);
  }

  public Signatures plus(Signatures other) {
    return new Signatures(Stream.concat(facts.stream(), other.facts.stream()).toList());
  }

  public Signatures modules() {
    return new Signatures(facts.stream().filter(f -> f.owner().startsWith(MODULE)).toList());
  }

  public Signatures types() {
    return new Signatures(facts.stream().filter(f -> !f.owner().startsWith(MODULE)).toList());
  }

  /** Returns each change from this API to a later one that can break a program. */
  public List<String> brokenBy(Signatures later) {
    if (facts.isEmpty()) {
      throw new IllegalStateException("There are no signatures to compare with.");
    }
    List<String> breaks = new ArrayList<>();
    Set<String> owners = new HashSet<>();
    for (Fact fact : facts) {
      owners.add(fact.owner());
      Fact widened = Fact.offer(fact.owner(), fact.text().replaceFirst("^protected ", "public "));
      if (!fact.isDemand() && !later.facts.contains(fact) && !later.facts.contains(widened)) {
        breaks.add(fact.owner() + " no longer offers " + fact.text());
      }
    }
    for (Fact fact : later.facts) {
      if (fact.isDemand() && owners.contains(fact.owner()) && !facts.contains(fact)) {
        breaks.add(fact.owner() + " now demands " + fact.text());
      }
    }
    return breaks;
  }

  public static Signatures read(Path file) throws IOException {
    List<Fact> facts = new ArrayList<>();
    String owner = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(OFFER)) {
        facts.add(Fact.offer(owner, line.substring(OFFER.length())));
      } else if (line.startsWith(DEMAND)) {
        facts.add(Fact.demand(owner, line.substring(DEMAND.length())));
      } else {
        owner = line;
      }
    }
    return new Signatures(facts);
  }

  public void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    String owner = "";
    for (Fact fact : facts) {
      if (!fact.owner().equals(owner)) {
        owner = fact.owner();
        text.append(owner).append('\n');
      }
      text.append(fact.isDemand() ? DEMAND : OFFER).append(fact.text()).append('\n');
    }
    Files.writeString(file, text);
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(name + " is not on the class path.", missing);
    }
  }

  private static Path locationOf(String className) {
    Class<?> type = load(className, Signatures.class.getClassLoader());
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException unusable) {
      throw new IllegalStateException(unusable);
    }
  }
}
