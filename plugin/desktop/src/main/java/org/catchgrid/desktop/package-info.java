/** The dialogs. Each is made from a tool's declaration, and reaches the GIS only through a {@code Host}. */
package org.catchgrid.desktop;
