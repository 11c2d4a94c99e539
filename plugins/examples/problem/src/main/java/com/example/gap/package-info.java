/** A Kinbo plugin that adds a problem, with its file format and a neighborhood. */
package com.example.gap;
