/**
 * A latent Gaussian model: {@code η = A x}, {@code x ~ N(μ, Q(θ)⁻¹)} under constraints, and {@code y | η} from a
 * family.
 */
package org.catchgrid.engine.model;
