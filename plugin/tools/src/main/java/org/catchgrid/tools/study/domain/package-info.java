/** The spatial domain: cells, their neighbours, and the prediction points, in a projected system. */
package org.catchgrid.tools.study.domain;
