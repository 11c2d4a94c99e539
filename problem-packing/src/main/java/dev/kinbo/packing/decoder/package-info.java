/** The decoders that come with the problem. */
package dev.kinbo.packing.decoder;
