/** Writers of waveforms and event traces, which stream what a circuit's tracer reports. */
@NullMarked
package dev.matchline.trace;

import org.jspecify.annotations.NullMarked;
