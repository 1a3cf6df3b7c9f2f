package org.catchgrid.tools.base.input;

/** A key of the analysis file, or a tool's flag, as a message may mention it. Keys are the same if their names are. */
public interface Key {
    /** Returns the flag without its dashes, or the key after its section and a dot, as in {@code records.crs}. */
    String keyName();

    /** Returns the name without its section. */
    default String word() {
        return keyName().substring(keyName().indexOf('.') + 1);
    }
}
