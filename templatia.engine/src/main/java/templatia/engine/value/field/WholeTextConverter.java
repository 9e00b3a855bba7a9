package templatia.engine.value.field;

import templatia.api.TypeConverter;

/** Converts a record, sealed type or collection through a plan of its own. */
public interface WholeTextConverter extends TypeConverter<Object> {}
