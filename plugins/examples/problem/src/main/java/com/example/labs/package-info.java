/** A Kinbo plugin that adds a problem with its own state, file format and neighborhood. */
package com.example.labs;
