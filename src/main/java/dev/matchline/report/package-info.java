/** Results as text for people and as JSON for programs. */
@NullMarked
package dev.matchline.report;

import org.jspecify.annotations.NullMarked;
