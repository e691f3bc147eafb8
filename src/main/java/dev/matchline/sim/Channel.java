package dev.matchline.sim;

/** A client's two links to a shared server. Each request comes back as its own response. */
public record Channel<T>(Link<T> requests, Link<T> responses) {}
