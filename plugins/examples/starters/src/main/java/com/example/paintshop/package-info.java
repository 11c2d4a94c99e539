/** A Kinbo plugin that states a problem as a model, and reads its files. */
package com.example.paintshop;
