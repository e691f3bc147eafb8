/** Opens the files that the user names, and turns whatever goes wrong into a clear error. */
@NullMarked
package dev.matchline.io;

import org.jspecify.annotations.NullMarked;
