/** Opening the user's files, and reporting bad input: errors, warnings, notes and size limits. */
package org.catchgrid.tools.base.input;
