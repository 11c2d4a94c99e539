/** Files: cut lists and stock tables in; CSV out. */
package dev.kinbo.sheets.format;
