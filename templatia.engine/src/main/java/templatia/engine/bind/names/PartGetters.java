package templatia.engine.bind.names;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.PerClass;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.TypeModel;
import templatia.engine.text.Wording;

/** How a pattern reaches values that are no components: by key, or through the builder. */
public final class PartGetters {
  private PartGetters() {}

  /** A computed placeholder; without a function of its own, it asks the resolver. */
  record Computed(Function<Object, ?> function, BiFunction<Object, String, ?> resolver, String name)
      implements Function<Object, Object> {
    @Override
    public Object apply(Object owner) {
      return function != null ? function.apply(owner) : resolver.apply(owner, name);
    }
  }

  /** Looks a name up in a map, a map's entry or a record. It calls no other method. */
  public static final class KeyLookup implements Function<Object, Object> {
    private record FoundComponent(ComponentAccess members, int position) {}

    private final String name;
    private final BiFunction<Object, String, ?> resolver;
    private final MethodHandles.Lookup lookup;

    /** Made for the first record; a race makes it twice, which does no harm. */
    private volatile PerClass<FoundComponent> components;

    public KeyLookup(
        String name, BiFunction<Object, String, ?> resolver, MethodHandles.Lookup lookup) {
      this.name = name;
      this.resolver = resolver;
      this.lookup = lookup;
    }

    @Override
    public Object apply(Object owner) {
      if (owner instanceof Map<?, ?> map) {
        Object value = map.get(name);
        boolean unknown = value == null && resolver != null && !map.containsKey(name);
        return unknown ? resolver.apply(owner, name) : value;
      }
      if (owner instanceof Map.Entry<?, ?> entry && (name.equals("key") || name.equals("value"))) {
        return name.equals("key") ? entry.getKey() : entry.getValue();
      }
      if (components == null) {
        components = new PerClass<>(this::find);
      }
      FoundComponent component = components.of(owner.getClass());
      return component.members().get(owner, component.position());
    }

    private FoundComponent find(Class<?> type) {
      if (type.isRecord()) {
        TypeModel model = ReflectedType.of(type);
        List<TypeModel.Component> all = model.components();
        for (int i = 0; i < all.size(); i++) {
          if (all.get(i).name().equals(name)) {
            return new FoundComponent(model.members(lookup), i);
          }
        }
      }
      throw new IllegalArgumentException(
          (Wording.visible(type.getName(), 80) + " has no part " + Wording.quote(name))
              + "; a path leads only through maps and records");
    }
  }
}
