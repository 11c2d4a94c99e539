/** An example model: the permutation flow shop, as an order. */
package com.example.flowshop;
