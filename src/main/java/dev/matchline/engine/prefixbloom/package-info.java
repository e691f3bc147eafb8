/**
 * Longest-prefix matching with a Bloom filter for each length (Dharmapurikar, Krishnamurthy and
 * Taylor, SIGCOMM 2003), and the WTO and DISBF of Yang et al. (NOMS 2014) for its updates.
 */
@NullMarked
package dev.matchline.engine.prefixbloom;

import org.jspecify.annotations.NullMarked;
