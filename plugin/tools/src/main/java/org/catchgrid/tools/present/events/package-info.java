/** What a run tells another process, as lines of JSON. */
package org.catchgrid.tools.present.events;
