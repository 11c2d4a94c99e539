/** Files: cut lists as the parts of a strip, and layouts as CSV and JSON. */
package dev.kinbo.packing.format;
