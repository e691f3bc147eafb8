/** Packets that walk hop by hop through a network of BUFFALO switches. */
@NullMarked
package dev.matchline.network;

import org.jspecify.annotations.NullMarked;
