/** Addresses, routes and packets, and the plain reference table that every engine is held to. */
@NullMarked
package dev.matchline.net;

import org.jspecify.annotations.NullMarked;
