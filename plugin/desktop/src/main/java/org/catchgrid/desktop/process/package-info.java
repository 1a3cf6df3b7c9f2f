/** Runs the dialogs' tools in a Java process of their own, which is spoken to over its standard streams. */
package org.catchgrid.desktop.process;
