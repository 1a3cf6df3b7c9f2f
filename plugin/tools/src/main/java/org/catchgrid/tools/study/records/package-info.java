/** From a layer to the records that are fitted: reading, derived columns, filters, targeting clusters and pooling. */
package org.catchgrid.tools.study.records;
