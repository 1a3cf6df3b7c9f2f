/** Kernels that several of the engine's packages share. They are no part of its interface, and may change or go. */
package org.catchgrid.engine.internal;
