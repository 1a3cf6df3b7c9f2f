/**
 * CatchGrid's tools, and everything between the user's layers and the engine. No window and no terminal is known here.
 */
package org.catchgrid.tools;
