/** Says what a file of any known kind holds. */
@NullMarked
package dev.matchline.inspect;

import org.jspecify.annotations.NullMarked;
