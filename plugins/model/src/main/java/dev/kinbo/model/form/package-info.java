/**
 * What the functions of a {@link dev.kinbo.model.Term} are given, and the types of those functions.
 */
package dev.kinbo.model.form;
