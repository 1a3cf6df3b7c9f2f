/** Charts and reports of results, and what a viewer needs to browse them. */
package org.catchgrid.tools.present;
