/** Solutions: their check, cuts, offcut, JSON and pictures. */
package dev.kinbo.sheets.layout;
