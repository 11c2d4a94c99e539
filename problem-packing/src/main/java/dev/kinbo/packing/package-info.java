/** Strip packing: the instance, its layouts, and their independent check. */
package dev.kinbo.packing;
