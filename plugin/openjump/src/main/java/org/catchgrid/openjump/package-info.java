/**
 * The OpenJUMP side of {@link org.catchgrid.host}. These classes and that package are all that OpenJUMP's class loader
 * sees. The rest of CatchGrid travels as jars inside the extension and runs in a loader of its own, so that its
 * libraries and OpenJUMP's never meet.
 *
 * <p>OpenJUMP loads every class whose name ends in {@code Extension} or {@code Configuration}, and exits if one fails
 * to load. Only {@link org.catchgrid.openjump.CatchGridExtension} may have such a name.
 */
package org.catchgrid.openjump;
