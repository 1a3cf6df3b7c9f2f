/** Numbers, text and lists as bytes. */
package org.catchgrid.tools.base.binary;
