/**
 * Ways of joining the fields of several categories, such as species or ages, and what can be read from them afterwards.
 */
package org.catchgrid.engine.joint;
