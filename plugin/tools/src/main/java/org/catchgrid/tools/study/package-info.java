/** From an analysis file to the records that are fitted and the ground that is predicted. */
package org.catchgrid.tools.study;
