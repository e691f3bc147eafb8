/** The papers' experiments, with paper, simulation and formula side by side. */
@NullMarked
package dev.matchline.reproduce;

import org.jspecify.annotations.NullMarked;
