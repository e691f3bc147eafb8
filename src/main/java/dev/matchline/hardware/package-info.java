/**
 * TCAM, SRAM, DRAM and the hash pipeline. They know nothing of packets or routes, beyond a number
 * with which an operation is labelled in traces.
 *
 * <p>An operation whose name starts with {@code try} does nothing if its port is busy, and its
 * caller waits. Otherwise it takes effect in that cycle, and the caller sends the result down the
 * block's pipeline, out of which it comes after the block's latency.
 */
@NullMarked
package dev.matchline.hardware;

import org.jspecify.annotations.NullMarked;
