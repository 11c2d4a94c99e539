/** An example model: quadratic assignment, as an order. */
package com.example.qap;
