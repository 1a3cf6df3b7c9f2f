/**
 * How a tool is declared, once. Its command, its dialog and the checks on its input all derive from the declaration.
 */
package org.catchgrid.tools.study.declare;
