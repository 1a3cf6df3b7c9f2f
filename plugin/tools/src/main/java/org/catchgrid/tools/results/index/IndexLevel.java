package org.catchgrid.tools.results.index;

import java.util.List;

/** The indices of one level of {@code by}. */
public record IndexLevel(String label, List<Index> indices) {}
