package templatia.engine.run.generate.bytecode;

import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;

/** A class file's constant pool. It holds only ASCII names: a user's text travels as class data. */
final class ConstantPool {
  private static final int UTF8 = 1;
  private static final int INTEGER = 3;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int NAME_AND_TYPE = 12;

  private final ByteSink bytes = new ByteSink();
  private final Map<String, Integer> indexes = new HashMap<>();

  int name(String ascii) {
    ByteSink entry = new ByteSink().u1(UTF8).u2(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      entry.u1(ascii.charAt(i));
    }
    return add("'" + ascii, entry);
  }

  int string(String ascii) {
    return add("\"" + ascii, new ByteSink().u1(STRING).u2(name(ascii)));
  }

  int integer(int value) {
    return add("#" + value, new ByteSink().u1(INTEGER).u4(value));
  }

  int type(Class<?> type) {
    return type(type.getName());
  }

  int type(String className) {
    return add("L" + className, new ByteSink().u1(CLASS).u2(name(className.replace('.', '/'))));
  }

  int field(String owner, String name, Class<?> type) {
    return pair(FIELD, type(owner), pair(NAME_AND_TYPE, name(name), name(type.descriptorString())));
  }

  int method(Class<?> owner, String name, MethodType type) {
    int signature = pair(NAME_AND_TYPE, name(name), name(type.descriptorString()));
    return pair(owner.isInterface() ? INTERFACE_METHOD : METHOD, type(owner), signature);
  }

  private int pair(int tag, int first, int second) {
    return add(tag + ":" + first + ":" + second, new ByteSink().u1(tag).u2(first).u2(second));
  }

  private int add(String key, ByteSink entry) {
    Integer index = indexes.get(key);
    if (index == null) {
      index = indexes.size() + 1;
      indexes.put(key, index);
      bytes.add(entry);
    }
    return index;
  }

  void writeTo(ByteSink out) {
    out.u2(indexes.size() + 1).add(bytes);
  }
}
