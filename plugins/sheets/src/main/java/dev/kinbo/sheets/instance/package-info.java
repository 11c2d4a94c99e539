/**
 * What is to be cut and from what, the refusal of what cannot be, and the lower bound. That counts
 * sheets by dual feasible functions, and prices by the cheapest area in stock.
 */
package dev.kinbo.sheets.instance;
