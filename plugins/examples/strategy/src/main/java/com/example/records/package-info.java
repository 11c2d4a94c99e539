/** A Kinbo plugin that adds a strategy for every problem. */
package com.example.records;
