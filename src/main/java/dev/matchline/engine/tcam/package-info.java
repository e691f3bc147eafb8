/** The baseline that routers use: a TCAM row for each route, the longest prefixes first. */
@NullMarked
package dev.matchline.engine.tcam;

import org.jspecify.annotations.NullMarked;
