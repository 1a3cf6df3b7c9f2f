/** What the readers and writers of every format share: finding files, and reporting why one cannot be read. */
package org.catchgrid.tools.file;
