/** Tells what kind of file stands where an output is to go, so that no other kind is replaced. */
package dev.kinbo.launcher.files;
