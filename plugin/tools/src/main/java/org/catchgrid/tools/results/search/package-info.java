/** Chooses on evidence what an analysis leaves open, its family and its mesh, by quick fits of rival models. */
package org.catchgrid.tools.results.search;
