/** Networks of switches: readers, generators and shortest paths. It knows nothing of packets. */
@NullMarked
package dev.matchline.topology;

import org.jspecify.annotations.NullMarked;
