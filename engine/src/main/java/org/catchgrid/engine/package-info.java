/** Latent Gaussian models on arrays. The engine reads no files, knows no maps and prints nothing. */
package org.catchgrid.engine;
