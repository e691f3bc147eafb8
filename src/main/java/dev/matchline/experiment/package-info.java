/** Runs configs and gives their results. {@code Experiment} is the way in for a Java program. */
@NullMarked
package dev.matchline.experiment;

import org.jspecify.annotations.NullMarked;
