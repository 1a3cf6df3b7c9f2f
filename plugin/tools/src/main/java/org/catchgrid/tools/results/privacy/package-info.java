/** What may be published without showing where, or how well, a few vessels fish. */
package org.catchgrid.tools.results.privacy;
