/** The commands: each parses its arguments, calls an experiment and prints a report. */
@NullMarked
package dev.matchline.cli;

import org.jspecify.annotations.NullMarked;
