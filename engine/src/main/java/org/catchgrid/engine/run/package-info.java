/** What a computation is given besides its data: threads, randomness, progress and cancellation. */
package org.catchgrid.engine.run;
