/** The analysis file: its keys, and reading and writing it as TOML. */
package org.catchgrid.tools.study.analysis;
