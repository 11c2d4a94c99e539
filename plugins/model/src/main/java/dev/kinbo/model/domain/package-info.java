/**
 * What a model decides: its shape and size, and what an item may be, such as pinned or optional.
 */
package dev.kinbo.model.domain;
