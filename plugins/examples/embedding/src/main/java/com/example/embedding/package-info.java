/** A program that uses Kinbo as a library. */
package com.example.embedding;
