/** What is to be cut and from what, the refusal of what cannot be, and the lower bound. */
package dev.kinbo.sheets.instance;
