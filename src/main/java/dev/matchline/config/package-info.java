/**
 * Turns YAML into typed records and back, with defaults, overrides and errors that have a place.
 */
@NullMarked
package dev.matchline.config;

import org.jspecify.annotations.NullMarked;
