/**
 * What a dialog works out for its user, with no window: guesses, presets, the formula from ticks, the checks before a
 * run, the preview, and what is remembered. Whatever takes {@code OpenLayers} may read files, so keep it off the event
 * thread.
 */
package org.catchgrid.tools.guide;
