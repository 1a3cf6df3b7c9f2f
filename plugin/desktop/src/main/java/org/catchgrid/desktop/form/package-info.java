/** The widgets of a tool's dialog. They show a draft and report edits; they read no file and know no host. */
package org.catchgrid.desktop.form;
