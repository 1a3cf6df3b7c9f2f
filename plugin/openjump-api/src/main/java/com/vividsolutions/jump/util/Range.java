package com.vividsolutions.jump.util;

import java.util.TreeMap;

/** An interval of attribute values. */
public class Range {
    public Range(Object min, boolean includingMin, Object max, boolean includingMax) {}

    /** The upper end of an interval that has none. */
    public static final class PositiveInfinity {}

    /** A map from intervals, looked up by any value inside them. */
    public static class RangeTreeMap<K, V> extends TreeMap<K, V> {}
}
