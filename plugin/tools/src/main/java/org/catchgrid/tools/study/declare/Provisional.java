package org.catchgrid.tools.study.declare;

import java.util.List;

/**
 * A first look at what a run will find, to show while it goes on. It is no result, and must not outlast the run.
 *
 * @param lines its figures, for a fixed-width font
 * @param png a picture of them, which itself says that it is provisional; empty if the machine cannot paint
 */
public record Provisional(List<String> lines, byte[] png) {}
