/** Results as text and HTML for people, and as JSON and CSV for programs. */
@NullMarked
package dev.matchline.report;

import org.jspecify.annotations.NullMarked;
