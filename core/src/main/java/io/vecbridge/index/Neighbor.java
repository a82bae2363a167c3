package io.vecbridge.index;

/**
 * One result of a search.
 *
 * @param point the caller's own object
 * @param index its position in the input
 * @param distance its distance from the query, not squared
 * @param <T> the point type
 */
public record Neighbor<T>(T point, int index, double distance) {}
