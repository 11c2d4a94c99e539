/**
 * Turns the bytes of a file into text, words, table rows or JSON, with errors that name the place.
 */
package dev.kinbo.engine.input;
