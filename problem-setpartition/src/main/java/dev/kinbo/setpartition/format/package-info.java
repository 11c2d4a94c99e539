/** Files: MPS, OR-Library, tables of sets, and selections as CSV. */
package dev.kinbo.setpartition.format;
