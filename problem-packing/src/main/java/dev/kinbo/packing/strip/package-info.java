/** The instance of strip packing, its layouts, and their independent check. */
package dev.kinbo.packing.strip;
