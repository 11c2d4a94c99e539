/** Files: cut lists as text, tables and JSON, and layouts as CSV and JSON. */
package dev.kinbo.packing.format;
